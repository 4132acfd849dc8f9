"""The deck's grillage, assembled bar by bar in PyNiteFEA.

PyNite's X runs along the span, Y upwards and Z across the deck. The results carry the package's signs.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np
from Pynite import FEModel3D

from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.solvers.grillage.frame import Frame

_STIFF_ARM = 1e6  # times the strip's stiffness
_BESIDE = 1e-3  # mm
PointLoad = tuple[float, float, float]  # x, y, downward force


@dataclass(frozen=True)
class Effects:
    """Shape (cases, beams, nodes from the bearing to midspan); `deflection` is (cases, beams), at midspan.

    Shear and torque are those just beyond each node.
    """

    moment: np.ndarray
    shear: np.ndarray
    torque: np.ndarray
    deflection: np.ndarray


class AssembledGrillage:
    """One design (`row`) of a batch's frame."""

    def __init__(self, span: float, frame: Frame, row: int = 0) -> None:
        self.span, self.segment = span, span / SEGMENTS
        self.axes = frame.axes[row]
        self.bending = frame.bending[row]
        self.torsion, self.strip, self.arm = (
            float(values[row, 0]) for values in (frame.torsion, frame.strip, frame.arm)
        )

    def solve(self, cases: Sequence[Sequence[PointLoad]]) -> Effects:
        model = self._model()
        names = [f"case {index}" for index in range(len(cases))]
        for name, loads in zip(names, cases, strict=True):
            model.add_load_combo(name, {name: 1.0})
            for load in loads:
                self._add_load(model, name, *load)
        model.analyze_linear(check_stability=False)

        beams, nodes = range(len(self.axes)), range(SEGMENTS // 2 + 1)
        forces = np.array(
            [
                [[self._end_forces(model, beam, node, name) for node in nodes] for beam in beams]
                for name in names
            ]
        )
        sag = [[-model.nodes[f"B{beam}.{SEGMENTS // 2}"].DY[name] for beam in beams] for name in names]
        return Effects(-forces[..., 5], forces[..., 1], -forces[..., 3], np.array(sag))

    @staticmethod
    def _end_forces(model: FEModel3D, beam: int, node: int, case: str) -> np.ndarray:
        (bar,) = model.members[f"bar {beam}.{node}"].sub_members.values()
        return np.asarray(bar.f(case)).ravel()[:6]

    def _model(self) -> FEModel3D:
        """With unit moduli, a section's properties are the stiffnesses themselves."""
        model = FEModel3D()
        model.add_material("unit", E=1.0, G=1.0, nu=0.0, rho=0.0)
        for name, bending in (("strip", self.strip), ("arm", _STIFF_ARM * self.strip)):
            model.add_section(name, A=1.0, Iy=1.0, Iz=bending, J=1e-6 * self.strip)

        def add_node(name: str, node: int, y: float) -> str:
            bearing = node in (0, SEGMENTS)
            model.add_node(name, node * self.segment, 0.0, float(y))
            model.def_support(name, True, bearing, True, bearing, True, False)
            return name

        for beam, y in enumerate(self.axes):
            model.add_section(f"beam {beam}", A=1.0, Iy=1.0, Iz=float(self.bending[beam]), J=self.torsion)
            line = [add_node(f"B{beam}.{node}", node, y) for node in range(SEGMENTS + 1)]
            for node, ends in enumerate(pairwise(line)):
                model.add_member(f"bar {beam}.{node}", *ends, "unit", f"beam {beam}")
        for panel, node in product(range(len(self.axes) - 1), range(1, SEGMENTS)):
            left = add_node(f"L{panel}.{node}", node, self.axes[panel] + self.arm)
            right = add_node(f"R{panel}.{node}", node, self.axes[panel + 1] - self.arm)
            model.add_member(f"left arm {panel}.{node}", f"B{panel}.{node}", left, "unit", "arm")
            model.add_member(f"strip {panel}.{node}", left, right, "unit", "strip")
            model.add_member(f"right arm {panel}.{node}", right, f"B{panel + 1}.{node}", "unit", "arm")
        return model

    def _add_load(self, model: FEModel3D, case: str, x: float, y: float, force: float) -> None:
        """A load on a strip stands on that member. Between strips it reaches the beams as a fixed beam's."""
        if not 0 < x < self.span:
            return
        nearest = int(np.abs(self.axes - y).argmin())
        if abs(y - self.axes[nearest]) <= self.arm or not self.axes[0] < y < self.axes[-1]:
            self._load_beam(model, case, nearest, x, force, force * (y - self.axes[nearest]))
            return
        panel, node = int(np.searchsorted(self.axes, y)) - 1, round(x / self.segment)
        a, b = y - self.axes[panel] - self.arm, self.axes[panel + 1] - self.arm - y
        if abs(x - node * self.segment) < 1e-9 and 0 < node < SEGMENTS:
            model.add_member_pt_load(f"strip {panel}.{node}", "FY", -force, float(a), case)
            return
        for beam, near, far, side in ((panel, a, b, 1), (panel + 1, b, a, -1)):
            shear = force * far**2 * (3 * near + far) / (a + b) ** 3
            moment = force * near * far**2 / (a + b) ** 2
            self._load_beam(model, case, beam, x, shear, side * (moment + shear * self.arm))

    def _load_beam(
        self, model: FEModel3D, case: str, beam: int, x: float, force: float, torque: float
    ) -> None:
        """A load right on a node belongs to the bar before it."""
        bar = int((x - 1e-9) // self.segment)
        along = min(x - bar * self.segment, self.segment - _BESIDE)
        model.add_member_pt_load(f"bar {beam}.{bar}", "Fy", -float(force), along, case)
        model.add_member_pt_load(f"bar {beam}.{bar}", "Mx", float(torque), along, case)
