"""A plain grillage of the deck, assembled bar by bar in PyNiteFEA.

It takes the stiffnesses of a `Frame`, but has its own mesh: three square strips for each of ours, which
meet the beams at points. Each bearing is a spring at its true place on a stiff arm. PyNite's X runs along
the span, Y upwards and Z across the deck. The results carry the package's signs, seen from the first
bearing line.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from Pynite import FEModel3D

from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.solvers.grillage.frame import Frame, frame_of

_SQUARE_STRIPS = 27
_STIFF_ARM = 1e3  # times the beams' stiffness
_BESIDE = 1e-2  # mm
PointLoad = tuple[float, float, float]  # x from the middle of the first bearing line, y, downward force


@dataclass(frozen=True)
class Effects:
    """`forces` is (cases, moment shear and torque, beams, nodes of the whole span).

    `deflection` (cases, beams) is that of midspan below the beam's ends. `reactions` (cases, bearings) and
    `rotations` (cases, ends × beams) run along the first line, then the second.
    """

    forces: np.ndarray
    deflection: np.ndarray
    reactions: np.ndarray
    rotations: np.ndarray


class AssembledGrillage:
    """The first design of a batch's frame."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.span, self.slope = frame, frame.span, frame.slope
        self.axes = frame.axes[0]
        self.arm, self.gap = float(frame.arm[0, 0]), float(frame.gap[0, 0])

    @classmethod
    def of(cls, analysis) -> "AssembledGrillage":
        return cls(frame_of(analysis.project.bridge, analysis.geometry, analysis.sections))

    def solve(self, cases: Sequence[Sequence[PointLoad]], end_torques=(), abreast=True) -> Effects:
        """`end_torques` act on both ends of each beam, in every case.

        A load reaches the beams square to them or, if not `abreast`, along the skew.
        """
        model, bearings = self._model()
        names = [f"case {index}" for index in range(len(cases))]
        for name, loads in zip(names, cases, strict=True):
            model.add_load_combo(name, {name: 1.0})
            for load in loads:
                self._add_load(model, name, *load, abreast)
            for (beam, torque), end in product(enumerate(end_torques), (0, 1)):
                model.add_node_load(f"B{beam}.{end}", "MX", float(torque), name)
        model.analyze_linear(check_stability=False)

        beams = range(len(self.axes))
        nodes = np.clip(np.linspace(0, self.span, SEGMENTS + 1), _BESIDE / 2, self.span - _BESIDE / 2)

        def forces(beam, case):
            bar = model.members[f"beam {beam}"]
            return [
                (-bar.moment("Mz", x, case), bar.shear("Fy", x, case), -bar.torque(x, case)) for x in nodes
            ]

        def sag(beam, case):
            ends = sum(model.nodes[f"B{beam}.{end}"].DY[case] for end in (0, 1)) / 2
            return ends - model.members[f"beam {beam}"].deflection("dy", self.span / 2, case)

        return Effects(
            forces=np.array([[forces(beam, case) for beam in beams] for case in names]).transpose(0, 3, 1, 2),
            deflection=np.array([[sag(beam, case) for beam in beams] for case in names]),
            reactions=np.array([[model.nodes[node].RxnFY[case] for node in bearings] for case in names]),
            rotations=np.array(
                [
                    [
                        (2 * end - 1) * model.nodes[f"B{beam}.{end}"].RZ[case]
                        for end in (0, 1)
                        for beam in beams
                    ]
                    for case in names
                ]
            ),
        )

    def _model(self) -> tuple[FEModel3D, list[str]]:
        """With unit moduli, a section's properties are the stiffnesses themselves."""
        frame, model = self.frame, FEModel3D()
        model.add_material("unit", E=1.0, G=1.0, nu=0.0, rho=0.0)

        def node(name, x, y):
            model.add_node(name, float(x), 0.0, float(y))
            model.def_support(name, True, False, True, False, True, False)
            return name

        def bar(name, ends, bending, torsion):
            model.add_section(name, A=1.0, Iy=1.0, Iz=float(bending), J=float(torsion))
            model.add_member(name, *ends, "unit", name)

        def arm(root, tip):
            stiff = _STIFF_ARM * frame.bending[0, 0]
            bar(f"arm to {tip}", (root, tip), stiff, stiff)
            return tip

        def on_line(name, end, y):
            return node(name, end * self.span + y * self.slope, y)

        for beam, y in enumerate(self.axes):
            ends = [on_line(f"B{beam}.{end}", end, y) for end in (0, 1)]
            bar(f"beam {beam}", ends, frame.bending[0, beam], frame.torsion[0, 0])
        bearings = []
        for end, (beam, y) in product((0, 1), enumerate(self.axes)):
            root, offset = f"B{beam}.{end}", frame.bearing_offset[0, 0]
            seats = [root]
            if frame.paired:
                seats = [arm(root, on_line(f"{root} {side}", end, y + side * offset)) for side in (-1, 1)]
            for seat in seats:
                model.def_support_spring(seat, "DY", float(frame.end_stiffness[0, 0]) / len(seats))
            bearings += seats

        # An edge strip takes in the wedge in which no square strip can join two beams.
        wedge = (self.gap / 2 + self.arm) * abs(self.slope)
        edge = wedge + (self.span - 2 * wedge) / 20
        pitch = (self.span - 2 * edge) / _SQUARE_STRIPS
        edge_width = (edge + frame.overhang) / np.hypot(1, self.slope)
        for panel, strip in product(range(len(self.axes) - 1), range(-1, _SQUARE_STRIPS + 1)):
            x = edge + (strip + 0.5) * pitch + self.axes[panel : panel + 2].mean() * self.slope
            end, at_edge, tips = int(strip > 0), strip in (-1, _SQUARE_STRIPS), []
            for beam, side in ((panel, 1), (panel + 1, -1)):
                name, y = f"S{panel}.{strip} {side}", self.axes[beam] + side * self.arm
                if at_edge:
                    tips.append(arm(f"B{beam}.{end}", on_line(name, end, y)))
                else:
                    tips.append(arm(self._on_beam(model, node, beam, x), node(name, x, y)))
            stiffness = frame.slab[0, 0] * (edge_width * frame.edge_fixity[0, 0] if at_edge else pitch)
            bar(f"strip {panel}.{strip}", tips, stiffness, 1e-6 * stiffness)
        return model, bearings

    def _on_beam(self, model, node, beam: int, x: float) -> str:
        name = f"B{beam} at {x:.1f}"
        return name if name in model.nodes else node(name, x, self.axes[beam])

    def _add_load(self, model: FEModel3D, case: str, x: float, y: float, force: float, abreast: bool) -> None:
        """A load between two beams reaches them as that of a fixed beam. Beyond a bearing it is lost."""
        nearest = int(np.abs(self.axes - y).argmin())
        shares = [(nearest, 1.0, y - self.axes[nearest])]
        if abs(y - self.axes[nearest]) > self.arm and self.axes[0] < y < self.axes[-1]:
            panel = int(np.searchsorted(self.axes, y)) - 1
            a, b = y - self.axes[panel] - self.arm, self.axes[panel + 1] - self.arm - y
            shares = []
            for beam, near, far, side in ((panel, a, b, 1), (panel + 1, b, a, -1)):
                shear = far**2 * (3 * near + far) / (a + b) ** 3
                shares.append((beam, shear, side * (near * far**2 / (a + b) ** 2 + shear * self.arm)))
        for beam, shear, torque in shares:
            along = x - (self.axes[beam] if abreast else y) * self.slope
            if 0 < along < self.span:
                along = float(np.clip(along, _BESIDE, self.span - _BESIDE))
                model.add_member_pt_load(f"beam {beam}", "Fy", -float(force * shear), along, case)
                model.add_member_pt_load(f"beam {beam}", "Mx", float(force * torque), along, case)
