"""What the search minimises, over a batch and for all spans: direct cost, or kg CO2e."""

from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.cage.counts import bars_per_member, members
from ubeam_report.cage.cutting import mass_per_bar
from ubeam_report.cage.shapes import Drawing, is_fanned
from ubeam_report.costing.rates import (
    carbon_rate,
    diameter_factor,
    item_key,
    listed,
    price_class,
    unit_price,
    work_factor,
)
from ubeam_report.costing.take_off import depth_allowance, take_off
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bars import BAR_GROUPS, BarGroup, Bars, Reinforcement
from ubeam_report.model.bridge import Bridge
from ubeam_report.model.project import Project


def _for_each(values: Array, price_of: Callable[[float], float]) -> Array:
    """A batch holds few distinct grades or diameters, so each is priced once."""
    distinct = np.unique(values)
    return np.asarray(
        np.array([price_of(value) for value in distinct.tolist()])[distinct.searchsorted(values)]
    )


def _carbon_weight(project: Project) -> float:
    return 1.0 if project.search.objective == "carbon" else project.search.carbon_weight


def _rate(project: Project, geometry: Geometry, kind: str, price: Real) -> Real:
    """The objective of one unit of work. A study of the front between cost and carbon blends the two."""
    weight = _carbon_weight(project)
    return (1 - weight) * price + weight * carbon_rate(project, geometry, kind) if weight else price


def _work_price(project: Project, geometry: Geometry, kind: str) -> Real:
    factor, classes = work_factor(project, kind), price_class(project, geometry, kind)

    def price_of(grade_or_band: float | None) -> float:
        return float(unit_price(listed(project.prices, item_key(kind, grade_or_band)), factor))

    if kind == "beam_mould" and (moulds := geometry.profile.moulds):
        return moulds.stated("price", price_of(None))
    return price_of(None) if classes is None else _for_each(classes, price_of)


def _one_bar(
    project: Project, geometry: Geometry, group: BarGroup, diameter: Array, *, fanned: bool = False
) -> Array:
    """The objective of one bar of each diameter."""
    kind, prices = f"{group.part}_steel", project.prices
    base = listed(prices, item_key(kind))
    price = _for_each(diameter, lambda size: float(unit_price(base, diameter_factor(prices, size))))
    mass = mass_per_bar(Drawing(project, geometry, group, diameter, fanned))
    return np.asarray(mass * _rate(project, geometry, kind, price))


def fixed_objective(project: Project, geometry: Geometry) -> Array:
    """The objective of everything but bars, with the allowance for depth, shape (n,)."""
    total = (1 - _carbon_weight(project)) * depth_allowance(project, geometry)
    for kind, measures in take_off(project, geometry).items():
        rate = _rate(project, geometry, kind, _work_price(project, geometry, kind))
        total += sum(measure.quantity for measure in measures) * rate
    return total[:, 0]


def bar_objective(project: Project, geometry: Geometry, group_name: str, bars: Bars) -> Array:
    """One group's bars, shape (n, zones)."""
    group, bridge = BAR_GROUPS[group_name], project.bridge
    number = members(bridge, group) * bars_per_member(bridge, group, bars)
    total = number * _one_bar(project, geometry, group, bars.diameter)
    if is_fanned(project, group):
        total[..., :1] = number[..., :1] * _one_bar(
            project, geometry, group, bars.diameter[..., :1], fanned=True
        )
    return np.asarray(total)


@cache
def _diameters(group_name: str) -> tuple[Array, Array]:
    """The catalogue's distinct diameters, shape (1, D), and which of them each entry has."""
    distinct, index = np.unique(BAR_GROUPS[group_name].catalogue.diameter, return_inverse=True)
    return distinct[None], index


@lru_cache(maxsize=4 * len(BAR_GROUPS))
def _catalogue_numbers(bridge: Bridge, group_name: str) -> Array:
    """The bars of all spans, shape (zones, K)."""
    group = BAR_GROUPS[group_name]
    entries = group.catalogue.pick(np.arange(len(group.choices))[:, None])
    return np.ascontiguousarray(members(bridge, group) * bars_per_member(bridge, group, entries).T)


def catalogue_objective(project: Project, geometry: Geometry, group_name: str) -> Array:
    """Every entry of the group's catalogue in every zone, shape (n, zones, K)."""
    group, (diameters, index) = BAR_GROUPS[group_name], _diameters(group_name)
    one_bar = _one_bar(project, geometry, group, diameters).take(index, axis=1)
    numbers = _catalogue_numbers(project.bridge, group_name)
    total = one_bar[:, None, :] * numbers
    if is_fanned(project, group):
        total[:, 0] = (
            _one_bar(project, geometry, group, diameters, fanned=True).take(index, axis=1) * numbers[0]
        )
    return np.asarray(total)


def objective(project: Project, geometry: Geometry, reinforcement: Reinforcement) -> Array:
    """The whole deck with the given bar groups, shape (n,)."""
    total = fixed_objective(project, geometry)
    for name, bars in reinforcement.items():
        total = total + bar_objective(project, geometry, name, bars).sum(axis=1)
    return total
