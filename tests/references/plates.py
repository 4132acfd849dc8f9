"""Thin plates of unlimited length under patch loads, by a Fourier integral along them.

For each wave number the strip across the plate is solved with cubic beam elements. Nothing is shared with
the product's models.
"""

import numpy as np

_ELEMENTS = 40


def _shapes(s, h):
    """Hermite's cubics at shares `s` of an element `h` long, with their first and second derivatives."""
    cubics = np.array([[1, 0, -3, 2], [0, h, -2 * h, h], [0, 0, 3, -2], [0, 0, -h, h]]).T
    poly = np.polynomial.polynomial
    return [poly.polyval(s, poly.polyder(cubics, order)) / h**order for order in range(3)]


def _root_moment(width, patch, length, loads, poisson, both_clamped):
    h = width / _ELEMENTS
    points, weights = np.polynomial.legendre.leggauss(4)
    w, slope, curve = _shapes((points + 1) / 2, h)
    size = 2 * _ELEMENTS + 2
    parts = np.zeros((3, size, size))
    force = np.zeros(size)

    def integral(a, b):
        return (a * weights * h / 2) @ b.T

    mixed = 2 * (1 - poisson) * integral(slope, slope) - poisson * (integral(w, curve) + integral(curve, w))
    for element in range(_ELEMENTS):
        own = slice(2 * element, 2 * element + 4)
        parts[:, own, own] += [integral(curve, curve), mixed, integral(w, w)]
        start, end = np.clip(np.array(patch) / h - element, 0, 1)
        loaded = _shapes(start + (end - start) * (points + 1) / 2, h)[0]
        force[own] += loaded @ weights / 2 * (end - start) * h / (patch[1] - patch[0])
    step = 0.1 / width
    k = np.arange(step / 2, 40 / width, step)
    stiffness = np.tensordot(k[:, None] ** [0, 2, 4], parts, 1)
    free = slice(2, size - 2 * both_clamped)
    moved = np.linalg.solve(stiffness[:, free, free], force[None, free, None])[..., 0]
    held = force[1] - (stiffness[:, 1, free] * moved).sum(axis=1)
    along = np.sinc(k * length / (2 * np.pi)) * np.cos(np.outer(k, loads)).sum(axis=1)
    return float(held @ along * step / np.pi)


def cantilever_root(width, patch, length, loads, poisson=0.2):
    """The hogging moment at a cantilever's root under unit loads at distances `loads` along it.

    Each load is `length` long, and lies between the two distances of `patch` from the root.
    """
    return _root_moment(width, patch, length, loads, poisson, both_clamped=False)


def panel_edge(width, patch, length, loads, poisson=0.2):
    """The same moment at one edge of a panel that is clamped along both."""
    return _root_moment(width, patch, length, loads, poisson, both_clamped=True)
