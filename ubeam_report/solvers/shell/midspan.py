"""The effects of the heavy vehicles alone and of the pavement alone, by which models are compared."""

from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.cases import Axles, Cases
from ubeam_report.loads.envelopes import extreme_of_vehicles
from ubeam_report.solvers.shell.cuts import MOMENT, BeamCuts
from ubeam_report.solvers.shell.elements import STRETCH_ALONG, widths
from ubeam_report.solvers.shell.gauges import in_wall, joined, mean_along, settlements
from ubeam_report.solvers.shell.solver import Shell
from ubeam_report.solvers.shell.surfaces import Surfaces, surfaces_of

GAUGE_LENGTH = 500.0  # mm along the span, over which the bottom flange's strain is averaged
_SWEEP = np.arange(-2000.0, 2001.0, 100.0)  # mm: an axle's distance from midspan


@dataclass(frozen=True)
class SingleEffects:
    """Unfactored effects, in N and N·mm, of loads between the bearing lines.

    Moments are those at the midspan of the most loaded beam. `vehicle_moment` and `pavement_moment` give the
    mean strain of its bottom flange, and `resultant_moment` is that of all its stresses under the vehicles.
    `distortion` is the flange's greatest stress over its greatest mean stress. The vehicles' reactions are
    the extremes over all bearings, and the pavement's are those of the first line from left to right.
    """

    vehicle_moment: float
    resultant_moment: float
    distortion: float
    greatest_reaction: float
    least_reaction: float
    pavement_moment: float
    pavement_reactions: tuple[float, ...]


def single_effects(shell: Shell, axles: Axles, pavement: Cases) -> SingleEffects:
    """Return the effects of one kind of vehicle, and of the `pavement` (one case) on its own."""
    plates, mesh = shell.plates, shell.mesh
    middle = plates.span / 2

    def on_span(surfaces: Surfaces) -> Surfaces:
        return replace(surfaces, start=0.0, end=plates.span)

    def greatest(surfaces: Surfaces, x: float, sense: int = 1) -> Array:
        positions = x + np.subtract.outer(_SWEEP, axles.offsets).ravel()
        return np.asarray(
            extreme_of_vehicles(surfaces.vehicles(axles, np.unique(positions))[None], axles, sense)[0]
        )

    stresses, strains, resultants, paved = [], [], [], []
    for beam, cell in enumerate(mesh.cells):
        x = middle + plates.slope * plates.axes[beam]
        strips = mesh.strips_of(cell.floor)
        points = np.append((np.arange(len(strips)) + 0.5) / len(strips), [0.0, 1.0]) * plates.bottom_width
        force, strain = (
            in_wall(shell, strips, points, forces=kind)[:, STRETCH_ALONG] for kind in (True, False)
        )
        across = np.array([*force[-2:], force[:-2].mean(axis=0), strain[:-2].mean(axis=0)])
        gauges = mean_along(shell, across, middle - GAUGE_LENGTH / 2, middle + GAUGE_LENGTH / 2)
        flange = on_span(surfaces_of(shell, gauges))
        *stress, most = greatest(flange, x)
        stresses.append((max(stress[:2]), stress[2]))
        strains.append(most)
        paved.append(flange.bands(pavement, 1)[0, -1, 0])
        (cut,) = BeamCuts(shell, beam, np.array([middle])).surfaces()
        resultants.append(greatest(on_span(cut), x)[MOMENT])

    bearings = joined([settlements(shell, cell, end) for end in (0, 1) for cell in mesh.cells])
    reactions = on_span(surfaces_of(shell, plates.bearing_stiffness * bearings))
    peak, mean = np.max(stresses, axis=0)
    per_strain = _moment_per_strain(shell)
    return SingleEffects(
        vehicle_moment=float(per_strain * max(strains)),
        resultant_moment=float(max(resultants)),
        distortion=float(peak / mean),
        greatest_reaction=float(greatest(reactions, middle).max()),
        least_reaction=-float(greatest(reactions, middle, -1).max()),
        pavement_moment=float(per_strain * max(paved)),
        pavement_reactions=tuple(reactions.bands(pavement, 1)[0, : bearings.shape[1] // 2, 0].tolist()),
    )


def _moment_per_strain(shell: Shell) -> float:
    """The moment (N·mm) on one beam's equal share of the deck that gives its floor a unit strain."""
    plates, mesh = shell.plates, shell.mesh
    axial = widths(mesh, np.arange(len(mesh.ends))) * mesh.thickness * mesh.modulus
    first, last = mesh.points[mesh.ends, 1].T
    centroid = np.average((first + last) / 2, weights=axial)
    rigidity = axial @ (((first + last) / 2 - centroid) ** 2 + (last - first) ** 2 / 12)
    rigidity += plates.slab.modulus * plates.width * plates.slab.thickness**3 / 12
    return float(rigidity / len(plates.axes) / (centroid + plates.height))
