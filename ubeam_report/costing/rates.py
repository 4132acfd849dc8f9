"""Which item of the price list pays for a kind of work, at what factor, and its carbon per unit."""

from decimal import ROUND_HALF_UP, Decimal

import numpy as np

from ubeam_report.arrays import Array, Real, maximum
from ubeam_report.costing.take_off import tonne_km_per_beam
from ubeam_report.errors import InputError
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.price_list import ERECTION_BANDS_M, TRANSPORT_BANDS_KN, Price, PriceList
from ubeam_report.model.project import Project

# A price times its factors keeps four decimals: at two, a kilogram of steel would be out by up to 0.4 %.
PRICE_PLACES = 4
ONE = Decimal(1)
_REFERENCE_KM = 50
_REFERENCE_FCK = 40.0


def rounded(value: Decimal | float, places: int) -> Decimal:
    """Return the value to so many decimals, half up, as estimating programs and spreadsheets round."""
    return Decimal(str(value)).quantize(ONE.scaleb(-places), ROUND_HALF_UP)


def listed(prices: PriceList, item: str) -> Price:
    """Return the price of an item, or raise an InputError where the list has none."""
    if item not in prices.items:
        raise InputError(f"prices: the design needs a price for {item}, and the price list has none")
    return prices.items[item]


def unit_price(price: Price, factor: Decimal) -> Decimal:
    """Return a listed price times its factor, rounded as the bill prints it."""
    return rounded(price.value * factor, PRICE_PLACES)


def diameter_factor(prices: PriceList, diameter: float) -> Decimal:
    """Return the factor on the price of bars of a diameter (mm): interpolated, or that of the nearest."""
    factors = prices.diameter_factors
    if diameter in factors:
        return rounded(factors[int(diameter)], PRICE_PLACES)
    sizes = sorted(factors)
    return rounded(float(np.interp(diameter, sizes, [float(factors[size]) for size in sizes])), PRICE_PLACES)


def site_factor(project: Project, kind: str) -> Decimal:
    """Return the factor that the site gives to the price of a kind of work, which is 1 for most kinds.

    Half the price of transport is loading and unloading, and half goes with the distance.
    """
    if kind == "transport":
        return rounded(0.5 + 0.5 * project.site.transport_km / _REFERENCE_KM, PRICE_PLACES)
    return rounded(project.site.erection_difficulty, PRICE_PLACES) if kind == "erection" else ONE


def work_factor(project: Project, kind: str) -> Decimal:
    """Return the factor on the price of a kind of work: the price list's, or else the site's."""
    return rounded(project.prices.work_factors.get(kind) or site_factor(project, kind), PRICE_PLACES)


def published_beam_rate(prices: PriceList, depth: float) -> Decimal | None:
    """Return the published price of one metre of beam in place, interpolated for a depth in mm.

    It is None where the price list has no such rates, or the depth lies outside them.
    """
    depths = sorted(prices.beam_rates)
    if not depths or not depths[0] <= depth <= depths[-1]:
        return None
    return rounded(float(np.interp(depth, depths, [float(prices.beam_rates[d]) for d in depths])), 2)


def _band(bands: tuple[int, ...], value: Real) -> Array:
    return np.asarray(np.array(bands)[np.minimum(np.searchsorted(bands, value), len(bands) - 1)])


def price_class(project: Project, geometry: Geometry, kind: str) -> Array | None:
    """Return the grade or band (n, 1) of the item that pays for the work, or None if it has one item."""
    if material_of(kind) == "beam_concrete":
        return geometry.designs.beam_fck
    if kind == "slab_concrete":
        return geometry.designs.slab_fck
    if kind == "transport":
        return _band(TRANSPORT_BANDS_KN, geometry.beam_weight / 1000)
    return _band(ERECTION_BANDS_M, project.bridge.span / 1000) if kind == "erection" else None


def material_of(kind: str) -> str:
    """Return the kind whose price pays for a kind of work: beam ends are made of the beam's materials."""
    return {"diaphragm_concrete": "beam_concrete", "end_steel": "beam_steel"}.get(kind, kind)


def item_key(kind: str, grade_or_band: float | None = None) -> str:
    """Return the key in the price list of the item that pays for a kind of work."""
    return material_of(kind) + ("" if grade_or_band is None else f"_{grade_or_band:g}")


def carbon_rate(project: Project, geometry: Geometry, kind: str) -> Real:
    """Return the kg CO2e (n, 1) of one unit of the work. Moulds, formwork and erection count as none."""
    carbon, designs = project.carbon, geometry.designs

    def concrete(at_reference: float, fck: Array) -> Array:
        return maximum(at_reference + carbon.per_mpa * (fck - _REFERENCE_FCK), 0.0)

    if material_of(kind) == "beam_concrete":
        return concrete(carbon.precast_concrete, designs.beam_fck)
    if kind == "slab_concrete":
        return concrete(carbon.cast_concrete, designs.slab_fck)
    if kind == "transport":
        return carbon.lorry_per_tonne_km * tonne_km_per_beam(project, geometry)
    if kind == "strand":
        return carbon.strand_per_kg
    return carbon.bar_per_kg if kind.endswith("_steel") else 0.0
