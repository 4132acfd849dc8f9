"""The greatest effects of each kind of load by both models, side by side, for the report."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.loads.effects import Envelope
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.response import Response
from ubeam_report.solvers.shell.local import FREE_END_MOMENTS, MOMENTS

Loads = tuple[float, float, float]  # the permanent loads, the traffic and the fatigue vehicle


@dataclass(frozen=True)
class ComparedEffect:
    """One unfactored effect of the loads on the composite deck, in `unit`.

    `zone` is "deck" for the greatest magnitude in any beam or bearing, and otherwise a part of the slab.
    """

    name: str
    zone: str
    unit: str
    design_model: Loads
    shell: Loads


def compared_effects(design_model: Response, shell: Response) -> tuple[ComparedEffect, ...]:
    """Return the effects in the beams and bearings, then those across the deck from its end inwards."""
    pairs = zip(_effects(design_model), _effects(shell), strict=True)
    return tuple(ComparedEffect(*first, second[-1]) for first, second in pairs)


def _effects(response: Response) -> Iterator[tuple[str, str, str, Loads]]:
    yield "moment", "deck", "N·mm", _greatest(response.moment)
    yield "shear", "deck", "N", _greatest(response.shear)
    yield "torque", "deck", "N·mm", _greatest(response.torque)
    yield "deflection", "deck", "mm", _greatest(response.deflection)
    yield "reaction", "deck", "N", _greatest(response.supports.reaction)
    for name in FREE_END_MOMENTS:
        yield name, "free_end", "N·mm/mm", _in_zone(getattr(response.local.free_end, name), 0)
    for number, zone in enumerate(("end", "span")):
        for name in MOMENTS:
            yield name, zone, "N·mm/mm", _in_zone(getattr(response.local, name), number)


def _greatest(effect: Envelope) -> Loads:
    def magnitude(*values: Array) -> float:
        return float(np.abs(values).max())

    return (
        magnitude(effect.permanent_lower, effect.permanent_upper),
        magnitude(effect.vehicle_max + effect.uniform_max, effect.vehicle_min + effect.uniform_min),
        magnitude(effect.fatigue_max, effect.fatigue_min),
    )


def _in_zone(effect: LocalEffect, zone: int) -> Loads:
    traffic = np.maximum(effect.vehicle + effect.uniform, effect.single_axle)
    return float(effect.permanent[0, zone]), float(traffic[0, zone]), float(effect.fatigue[0, zone])
