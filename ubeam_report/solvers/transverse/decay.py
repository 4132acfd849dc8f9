"""What a sine wave of line load does to a plate of unlimited width, at a distance u = k y from the line."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.mechanics.sections import POISSON


class Distance:
    """The parts of u that every `Decay` needs."""

    def __init__(self, k: Array, y: Array) -> None:
        self.sign: Array = np.sign(y)
        self.exponent: Array = -k * np.abs(y)
        self.decay: Array = np.exp(self.exponent)


@dataclass(frozen=True)
class Decay:
    """The function (a + b |u|) exp(-|u|), times the sign of u if it is `odd`."""

    a: float
    b: float
    odd: bool

    @property
    def derivative(self) -> "Decay":
        """The derivative with respect to u, which is a function of the same kind."""
        return Decay(self.b - self.a, -self.b, not self.odd)

    def at(self, distance: Distance) -> Array:
        """The function's value at each distance."""
        value = distance.exponent * -self.b
        value += self.a
        value *= distance.decay
        if self.odd:
            value *= distance.sign
        return value

    def integral(self, distance: Distance, factor: Real = 1.0) -> Array:
        """`factor` times the integral over u from a fixed start. It works in place, for speed."""
        value = distance.exponent * (factor * self.b)
        value -= factor * (self.a + self.b)
        value *= distance.decay
        if not self.odd:
            value += factor * (self.a + self.b)
            value *= distance.sign
        return value

    def integral_beyond(self, distance: Distance) -> Array:
        """The integral up to u + v, where neither is negative, as factors (axis 0) on `beyond(v)`."""
        slope = -self.b * distance.decay
        start = slope * -distance.exponent - (self.a + self.b) * distance.decay
        return np.stack([np.full_like(start, 0.0 if self.odd else self.a + self.b), start, slope])


def beyond(v: Array) -> Array:
    """On one side of the line, the integral of any `Decay` is a sum of these three curves."""
    decay = np.exp(-v)
    return np.stack([np.ones_like(v), decay, v * decay])


DEFLECTION = Decay(1.0, 1.0, odd=False)  # times 4 D k³
EDGE_SHEAR = Decay(2.0, 1 - POISSON, odd=True)
# Sagging moments, times 4 k.
ACROSS = Decay(1 + POISSON, POISSON - 1, odd=False)
ALONG = Decay(1 + POISSON, 1 - POISSON, odd=False)
