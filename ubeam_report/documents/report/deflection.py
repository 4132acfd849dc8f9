"""The sum that turns a beam's curvatures into its deflection at midspan, laid out for a checker to repeat."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.checks.verification import Verification
from ubeam_report.mechanics.camber import curvatures, midspan_deflection


@dataclass(frozen=True)
class DeflectionSum:
    """A stage's deflection (mm) is the sum over the stations of weight (mm²) times curvature (1/mm).

    The stations lie `from_bearing` (mm), and a curvature is the mean of the beam's two halves.
    """

    beam: int
    from_bearing: Array
    weights: Array
    curvatures: Mapping[str, Array]
    deflections: Mapping[str, float]


def deflection_sums(verification: Verification) -> list[DeflectionSum]:
    """Return the sum of each beam on which the instantaneous or the deferred deflection governs."""
    stations = verification.analysis.stations
    governing = (
        r for r in verification.results if r.id in ("deflection.instantaneous", "deflection.deferred")
    )
    halves = {int(stations.halves.beam[result.place]): result.place for result in governing}
    return [_sum(verification, beam, half) for beam, half in sorted(halves.items())]


def _sum(verification: Verification, beam: int, half: int) -> DeflectionSum:
    stations = verification.analysis.stations
    bent = vars(curvatures(verification.analysis))
    own, other = (np.flatnonzero(stations.half == one) for one in (half, stations.halves.opposite[half]))
    # A station's weight is the deflection under a unit curvature there, in both halves.
    unit = np.zeros((len(own), len(stations.half)))
    unit[np.arange(len(own)), own] = unit[np.arange(len(own)), other] = 1.0
    return DeflectionSum(
        beam=beam + 1,
        from_bearing=stations.from_bearing[0, own],
        weights=np.array([midspan_deflection(stations, row[None])[0, half] for row in unit]),
        curvatures={stage: (values[0, own] + values[0, other]) / 2 for stage, values in bent.items()},
        deflections={
            stage: float(midspan_deflection(stations, values)[0, half]) for stage, values in bent.items()
        },
    )
