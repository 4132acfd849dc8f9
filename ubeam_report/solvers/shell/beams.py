"""The effects of the project's loads on the beams and the bearings, by the shell model."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Cases, Loading
from ubeam_report.loads.effects import BeamEffects, Envelope, Forces
from ubeam_report.loads.envelopes import LoadTable, beam_effects, envelope
from ubeam_report.mechanics.stations import Halves
from ubeam_report.model.bridge import NODES, SEGMENTS
from ubeam_report.solvers.shell.cuts import BeamCuts, CutSurfaces
from ubeam_report.solvers.shell.gauges import deflection, end_turns, joined, settlements
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.shell.surfaces import BESIDE, Surfaces, surfaces_of

_CELLS = 2 * SEGMENTS  # along the deck: the uniform load covers those where it is adverse


@dataclass(frozen=True)
class EndEffects:
    """The fields of `Supports` that depend on the composite deck, each of shape (1, bearings)."""

    reaction: Envelope
    per_torque: Array
    per_curvature: Array
    rotation: Envelope
    twist: Envelope


class Beams:
    """Loads on one deck. `props` (beams,) is the torque (N·mm) that each beam end's props hand to it.

    `under_props` holds the displacements that those torques give.
    """

    def __init__(self, shell: Shell, loading: Loading, props: Array) -> None:
        self._shell = shell
        self._loading = loading
        self._props = props
        plates, cells = shell.plates, shell.mesh.cells
        ends = [(cell, end) for end in (0, 1) for cell in cells]
        self._settlements = joined([settlements(shell, *end) for end in ends])
        self._turns = joined([end_turns(shell, *end) for end in ends])

        # A free curvature is a cylinder that fits every beam: only its misfit at the bearings strains them.
        y = np.tile(np.add.outer(plates.axes, plates.bearings).ravel(), 2)
        x = np.repeat([-0.5, 0.5], len(y) // 2) * plates.span + plates.slope * y
        self._raised = (x**2 - (plates.span / 2) ** 2) / 2
        loads = joined(
            [
                self._turns[:, 1::2] @ _column(np.tile(props, 2)),
                self._settlements @ _column(plates.bearing_stiffness * self._raised),
            ]
        )
        self.under_props, self._curved = shell.displacements(loads).T

    def forces(self, halves: Halves, flow_lever: float) -> tuple[BeamEffects, Forces]:
        """Return the forces at the nodes of each half, (1, halves × NODES), and those of a unit curvature."""
        plates = self._shell.plates
        beams = np.where(halves.end, len(plates.axes) - 1 - halves.beam, halves.beam)
        raised = self._raised.reshape(2, len(plates.axes), -1)[0]
        tables: dict[int, list[LoadTable]] = {}
        curved = np.zeros((len(halves), NODES, 3))
        for beam in np.unique(beams).tolist():
            cuts = BeamCuts(self._shell, beam, np.arange(NODES) * plates.span / SEGMENTS)
            surfaces = cuts.surfaces()
            propped = (self.under_props @ cuts.gauges).reshape(NODES, 3) - [0.0, 0.0, self._props[beam]]
            restrained = self._curved @ cuts.gauges - plates.bearing_stiffness * raised[beam] @ cuts.levers
            for half in np.flatnonzero(beams == beam).tolist():
                hand = 1 - 2 * int(halves.end[half])
                curved[half] = restrained.reshape(NODES, 3)
                tables[half] = [
                    self._table(replace(cut, hand=hand), permanent)
                    for cut, permanent in zip(surfaces, propped, strict=True)
                ]
        places = [vars(table).values() for half in sorted(tables) for table in tables[half]]
        permanent, *moving = (np.array(field)[:, 0] for field in zip(*places, strict=True))
        moment, shear, torque = (
            LoadTable(
                permanent[None, :, force], *(each[None, :, :, force].swapaxes(1, 2).copy() for each in moving)
            )
            for force in range(3)
        )
        found = beam_effects(moment, shear, torque, self._loading, np.array([[flow_lever]]))
        return found, Forces(*curved.reshape(-1, 3).T[:, None])

    def ends(self) -> EndEffects:
        """Return every bearing's reactions (N), and the rotations (radians) of the diaphragm above it."""
        plates = self._shell.plates
        reactions = plates.bearing_stiffness * self._settlements
        above = np.repeat(np.arange(2 * len(plates.axes)), len(plates.bearings))
        sagging = np.where(above < len(plates.axes), 1.0, -1.0)
        surfaces = surfaces_of(self._shell, reactions)
        webs = np.add.outer(plates.axes, [-plates.top_width / 2, plates.top_width / 2]).ravel()
        couples = np.tile([-1.0, 1.0], len(plates.axes)) / (plates.top_width * len(plates.axes))
        turns = self._envelope(self._turns)
        return EndEffects(
            reaction=envelope(self._table(surfaces, self.under_props @ reactions), self._loading),
            per_torque=surfaces.bands(Cases(webs, couples[:, None]), 1)[:, :, 0],
            per_curvature=(self._curved @ reactions - plates.bearing_stiffness * self._raised)[None],
            rotation=_picked(turns, 2 * above, sagging),
            twist=_picked(turns, 2 * above + 1, np.ones(len(above))),
        )

    def deflections(self, halves: Halves) -> Envelope:
        """Return the midspan deflection (mm) of each half's beam below its bearings, shape (1, halves)."""
        cells = self._shell.mesh.cells
        return self._envelope(joined([deflection(self._shell, cells[beam]) for beam in halves.beam]))

    def _envelope(self, gauges: sparse.csr_array) -> Envelope:
        surfaces = surfaces_of(self._shell, gauges)
        return envelope(self._table(surfaces, self.under_props @ gauges), self._loading)

    def _table(self, surfaces: Surfaces, of_props: Array) -> LoadTable:
        """The table of the surfaces' effects. At a cut, each axle also stands on either side of it."""
        loading = self._loading
        moving = []
        for axles in (loading.vehicle, loading.fatigue):
            beside = np.subtract.outer([BESIDE, -BESIDE], axles.offsets).ravel()
            x = surfaces.x + beside if isinstance(surfaces, CutSurfaces) else None
            moving.append(surfaces.vehicles(axles, x)[None])
        permanent = surfaces.bands(loading.permanent, 1) + of_props[:, None]
        return LoadTable(
            permanent, moving[0], moving[1], surfaces.bands(loading.uniform.strips, _CELLS)[None]
        )


def _column(values: Array) -> sparse.csr_array:
    return sparse.csr_array(values[:, None])


def _picked(found: Envelope, effects: Array, sign: Array) -> Envelope:
    """The envelope of `sign` times each of the chosen effects."""
    lower, upper, *extremes = (sign * values[:, effects] for values in vars(found).values())
    pairs = zip(extremes[::2], extremes[1::2], strict=True)
    return Envelope(lower, upper, *(pick(*pair) for pair in pairs for pick in (np.maximum, np.minimum)))
