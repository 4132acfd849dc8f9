"""The geometry of bars as lines in space. `lines` are arrays (bars, corners, 3) of centre lines, in mm."""

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage.shapes import bend_radius

_CHORDS = 3  # to a bend: they stray less than 4 % of its radius from a right angle's arc
_SET = np.radians(15)  # a smaller change of direction is a set, and is left as a corner
_TINY = 1e-9


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(_TINY))


def rounded(lines: Array, diameter: float, chords: int = _CHORDS) -> Array:
    """Return the lines with each corner replaced by chords of its arc on the bar's mandrel."""
    if lines.shape[1] == 2:
        return lines
    legs = np.diff(lines, axis=1)
    along, length = _unit(legs), np.linalg.norm(legs, axis=-1)
    turn = np.arccos((along[:, :-1] * along[:, 1:]).sum(axis=-1).clip(-1, 1))
    tangent = (bend_radius(diameter) + diameter / 2) * np.tan(turn / 2) * (turn.max(axis=0) > _SET)
    at_ends = np.pad(tangent, ((0, 0), (1, 1)))
    fits = np.minimum(length / (at_ends[:, :-1] + at_ends[:, 1:]).clip(_TINY), 1.0)
    tangent *= np.minimum(fits[:, :-1], fits[:, 1:])
    t = np.linspace(0, 1, chords + 1)[:, None]
    parts = [lines[:, :1]]
    for index in range(turn.shape[1]):
        corner, reach = lines[:, index + 1, None], tangent[:, index, None, None]
        if reach.any():  # a circular arc is a rational quadratic Bézier curve
            middle = 2 * t * (1 - t) * np.cos(turn[:, index, None, None] / 2)
            away = t**2 * along[:, index + 1, None] - (1 - t) ** 2 * along[:, index, None]
            corner = corner + reach * away / ((1 - t) ** 2 + middle + t**2)
        parts.append(corner)
    return np.concatenate([*parts, lines[:, -1:]], axis=1)


def segments_of(lines: Array, diameter: float) -> Array:
    """Return the axes (bars, segments, 2, 3) of the round-ended rods that make up each bar.

    The cut ends are drawn back by the bar's radius, so that the rods end where the bar does.
    """
    points = rounded(lines, diameter).copy()
    for end, neighbour in ((0, 1), (-1, -2)):
        back = points[:, neighbour] - points[:, end]
        points[:, end] += _unit(back) * np.linalg.norm(back, axis=-1, keepdims=True).clip(None, diameter / 2)
    return np.stack([points[:, :-1], points[:, 1:]], axis=2)


def _dot(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("...i,...i", a, b))


def distance(first: Array, second: Array) -> Array:
    """Return the least distance (mm) between pairs of segments (..., 2, axes), in a plane or in space.

    The method is that of Ericson, Real-Time Collision Detection, 5.1.9.
    """
    u, v = first[..., 1, :] - first[..., 0, :], second[..., 1, :] - second[..., 0, :]
    apart = first[..., 0, :] - second[..., 0, :]
    uu, vv, uv = _dot(u, u) + _TINY, _dot(v, v) + _TINY, _dot(u, v)
    ua, va = _dot(u, apart), _dot(v, apart)
    s = ((uv * va - vv * ua) / np.maximum(uu * vv - uv**2, _TINY)).clip(0, 1)
    t = ((uv * s + va) / vv).clip(0, 1)
    s = ((uv * t - ua) / uu).clip(0, 1)
    gap = apart + s[..., None] * u - t[..., None] * v
    return np.asarray(np.sqrt(_dot(gap, gap)))


def stretch_of(line: Array, start: float, end: float) -> Array:
    """Return the corners of the part of one line (corners, 3) between two distances (mm) along it."""
    at = np.concatenate([[0.0], np.linalg.norm(np.diff(line, axis=0), axis=1).cumsum()])
    kept = np.concatenate([[start], at[(at > start + 1) & (at < end - 1)], [end]])
    return np.column_stack([np.interp(kept, at, axis) for axis in line.T])


def length_of(line: Array) -> float:
    """Return the length (mm) of one line (corners, 3) through its sharp corners."""
    return float(np.linalg.norm(np.diff(line, axis=0), axis=1).sum())


def in_plane(section: Array, stations: Array, lean: Array | float = 0.0) -> Array:
    """Return copies of a line (corners, 2) of `y` and `z` at each `x` of `stations`, on an upright plane.

    The plane advances by `lean` along `x` for each unit of `y`.
    """
    y, z = np.asarray(section, dtype=float).T
    x = np.reshape(stations, (-1, 1)) + np.reshape(lean, (-1, 1)) * y
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1)
