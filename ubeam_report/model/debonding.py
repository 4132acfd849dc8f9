"""Sleeves as plants fit them: a few groups of strands, in symmetric pairs, that end at different sections."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.codes.practice.precasting import PrecastingPractice

RULE = "detailing.debonding"  # a project that switches this check off sleeves whole layers
MOST_LENGTHS = 3  # that the tool chooses: each adds a row and two stations to every check


@dataclass(frozen=True)
class SleeveGroup:
    """So many strands of one row, debonded over `segments` twentieths of the span from each bearing."""

    strands: int
    segments: int


@dataclass(frozen=True)
class Debonding:
    """The groups of a batch, shape (n, groups). A group of 0 segments does not exist.

    Without `strands` the groups are equal, and as large as the rules of practice allow.
    """

    segments: Array
    strands: Array | None = None


def staggered(longest: Array, lengths: Array) -> Debonding:
    """Return up to `lengths` groups that end at even steps up to `longest` segments; both are (n, 1)."""
    lengths = np.clip(np.minimum(lengths, longest), 1, MOST_LENGTHS)
    steps_left = np.maximum(lengths - np.arange(MOST_LENGTHS), 0)
    return Debonding(np.floor(longest * steps_left / lengths + 0.5))


def groups_in_layers(count: Array, debonding: Debonding, rules: PrecastingPractice) -> tuple[Array, Array]:
    """Return each group's layer and its strands, both (n, groups), for layers of `count` (n, layers) strands.

    A group goes to the lowest layer that may take it whole, and failing that to the one with most room.
    """
    pairs = np.floor(np.minimum(rules.debonded_row_share * count, count - 2) / 2 + 1e-9)
    room = 2 * np.maximum(pairs, 0.0)
    exists = debonding.segments > 0
    strands = exists * (
        _equal_groups(room, exists, rules) if debonding.strands is None else debonding.strands
    )
    layers = np.zeros(strands.shape, dtype=np.intp)
    designs = np.arange(len(count))
    for group in range(strands.shape[1]):
        fits = room >= strands[:, [group]]
        layers[:, group] = np.where(
            fits.any(axis=1), fits.argmax(axis=1), (room + count / 1e3).argmax(axis=1)
        )
        room[designs, layers[:, group]] -= strands[:, group]
    return layers, strands


def _equal_groups(room: Array, exists: Array, rules: PrecastingPractice) -> Array:
    """The largest even size of which so many groups fit: the k-th largest quotient (D'Hondt)."""
    groups = np.maximum(exists.sum(axis=1, keepdims=True), 1)
    quotients = np.hstack([np.floor(room / (2 * parts)) for parts in range(1, exists.shape[1] + 1)])
    pairs = np.take_along_axis(np.sort(quotients, axis=1), quotients.shape[1] - groups, axis=1)
    few_enough = groups * rules.sleeve_ends_share >= 1
    return 2 * np.where(few_enough, pairs, np.minimum(pairs, rules.sleeve_ends_together // 2))
