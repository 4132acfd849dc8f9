"""Fatigue of compressed concrete by damage summation: EN 1992-2 6.8.7(101), under fatigue load model 4.

A cycle between two stresses can be repeated N times, with log10 N = 14 (1 - E_max) / √(1 - R). The lighter
cycles are counted as so many of the heaviest, and Miner's sum is at most 1 exactly when the heaviest stress
stays under `endurance_limit`. The sum itself is too steep to read as a utilisation.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ubeam_report.arrays import Array, Real, at_least, exp, log, maximum, sqrt
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import MPa, Ratio


@dataclass(frozen=True)
class _Lorry:
    """Axle loads (kN), their gaps (m), and its shares of local, medium and long-distance traffic."""

    axles: tuple[float, ...]
    gaps: tuple[float, ...]
    shares: tuple[float, float, float] = (0, 0, 0)

    def peaks(self, span: float) -> Array:
        """Return the greatest midspan moment (kN·m) and end shear (kN) on a simple span in metres."""
        places = np.concatenate([[0.0], np.cumsum(self.gaps)])
        apart = places[:, None] - places
        moment = np.maximum(span / 2 - np.abs(apart), 0) / 2
        shear = np.vstack([np.where(a >= 0, np.maximum(1 - a / span, 0), 0) for a in (apart, -apart)])
        return np.array([(moment @ self.axles).max(), (shear @ self.axles).max()])


# EN 1991-2 table 4.7, and the vehicle of load model 3 under which the stress ranges are found.
_LORRIES = (
    _Lorry((70, 130), (4.5,), (0.80, 0.40, 0.20)),
    _Lorry((70, 120, 120), (4.2, 1.3), (0.05, 0.10, 0.05)),
    _Lorry((70, 150, 90, 90, 90), (3.2, 5.2, 1.3, 1.3), (0.05, 0.30, 0.50)),
    _Lorry((70, 140, 90, 90), (3.4, 6.0, 1.8), (0.05, 0.15, 0.15)),
    _Lorry((70, 130, 90, 80, 80), (4.8, 3.6, 4.4, 1.3), (0.05, 0.05, 0.10)),
)
_VEHICLE = _Lorry((120, 120, 120, 120), (1.2, 6.0, 1.2))
_TRAFFIC_MIXES = (0.82, 0.94, 1.0)  # Q of Annex NN for the three kinds of traffic


@dataclass(frozen=True)
class Spectrum:
    """Classes of cycle, the heaviest first: each one's range over the fatigue vehicle's, and its number."""

    ranges: tuple[float, ...]
    cycles: tuple[float, ...]


@lru_cache(maxsize=32)
def spectrum(*, lorries: float, traffic_mix: float, span: float | None) -> Spectrum:
    """Return the cycles of so many lorries: one for each axle, or on a `span` (mm) one for each lorry.

    A lorry's range is the larger of its ratios to the fatigue vehicle in midspan moment and in end shear.
    """
    counted: dict[float, float] = {}
    for lorry in _LORRIES:
        number = lorries * float(np.interp(traffic_mix, _TRAFFIC_MIXES, lorry.shares))
        if span is None:
            ranges = [axle / _VEHICLE.axles[0] for axle in lorry.axles]
        else:
            ranges = [float((lorry.peaks(span / 1000) / _VEHICLE.peaks(span / 1000)).max())]
        for size in ranges:
            counted[size] = counted.get(size, 0.0) + number
    heaviest_first = sorted(counted, reverse=True)
    return Spectrum(tuple(heaviest_first), tuple(counted[size] for size in heaviest_first))


@formula("sigma_c_max", "6.8.7(101)")
def peak_stress(*, sigma_c_min: MPa, gamma_F: Ratio, k_Q: Ratio, Delta_sigma: MPa) -> MPa:
    """Return the stress under the heaviest axle or lorry, which gives k_Q times the vehicle's range."""
    return maximum(sigma_c_min + gamma_F * k_Q * Delta_sigma, 0)


@formula("sigma_c_min", "6.8.7(101)")
def least_stress(*, sigma_c_max: MPa, gamma_F: Ratio, k_Q: Ratio, Delta_sigma: MPa) -> MPa:
    """Return the compression that is left under a lorry that relieves the fibre."""
    return maximum(sigma_c_max - gamma_F * k_Q * Delta_sigma, 0)


@formula("sigma_c_lim", "6.8.7(101)")
def endurance_limit(*, f_cd_fat: MPa, n_equ: Ratio, sigma_c_min: MPa, sigma_c_max: MPa, k: Ratio) -> MPa:
    """Return the peak stress that endures n_equ cycles at the ratio R of least to peak stress."""
    R: Ratio = maximum(sigma_c_min, 0) / at_least(sigma_c_max, 0.001)
    return f_cd_fat * (1 - log(n_equ) / log(10) * sqrt(at_least(1 - R, 0)) / k)


def limit_of(
    stresses: Sequence[tuple[Real, Real]], numbers: Sequence[float], strength: Array, slope: float
) -> Array:
    """Return the limit (MPa) on the peak of the first class, given each class's least and peak stress.

    The first class is the heaviest, and `numbers` counts the cycles of each.
    """

    def log_life(least: Real, peak: Real) -> Array:
        least = maximum(least, 0.0)
        peak = maximum(peak, least + 1e-6)
        return np.asarray(slope * (1 - peak / strength) / sqrt(1 - least / peak))

    heaviest = log_life(*stresses[0])
    cycles = np.full_like(heaviest, numbers[0])
    for cycle, number in zip(stresses[1:], numbers[1:], strict=True):
        # Past the fatigue strength the law turns over: a lighter cycle never does more harm than a heavier.
        cycles += number * exp(np.log(10) * np.clip(heaviest - log_life(*cycle), -30.0, 0.0))
    least, peak = stresses[0]
    return endurance_limit(f_cd_fat=strength, n_equ=cycles, sigma_c_min=least, sigma_c_max=peak, k=slope)
