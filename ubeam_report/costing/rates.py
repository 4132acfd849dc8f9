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
    """Half up, as estimating programs and spreadsheets round."""
    return Decimal(str(value)).quantize(ONE.scaleb(-places), ROUND_HALF_UP)


def listed(prices: PriceList, item: str) -> Price:
    if item not in prices.items:
        raise InputError(f"prices: the design needs a price for {item}, and the price list has none")
    return prices.items[item]


def unit_price(price: Price, factor: Decimal) -> Decimal:
    return rounded(price.value * factor, PRICE_PLACES)


def diameter_factor(prices: PriceList, diameter: float) -> Decimal:
    """Between two listed diameters it is interpolated; beyond them it is that of the nearest."""
    factors = prices.diameter_factors
    if diameter in factors:
        return rounded(factors[int(diameter)], PRICE_PLACES)
    sizes = sorted(factors)
    return rounded(float(np.interp(diameter, sizes, [float(factors[size]) for size in sizes])), PRICE_PLACES)


def work_factor(project: Project, kind: str) -> Decimal:
    """Half the price of transport is loading and unloading, and half goes with the distance."""
    if kind == "transport":
        return rounded(0.5 + 0.5 * project.site.transport_km / _REFERENCE_KM, PRICE_PLACES)
    return rounded(project.site.erection_difficulty, PRICE_PLACES) if kind == "erection" else ONE


def _band(bands: tuple[int, ...], value: Real) -> Array:
    return np.asarray(np.array(bands)[np.minimum(np.searchsorted(bands, value), len(bands) - 1)])


def price_class(project: Project, geometry: Geometry, kind: str) -> Array | None:
    """The grade or band in the key of the item that pays for the work; None where there is one item."""
    if material_of(kind) == "beam_concrete":
        return geometry.designs.beam_fck
    if kind == "slab_concrete":
        return geometry.designs.slab_fck
    if kind == "transport":
        return _band(TRANSPORT_BANDS_KN, geometry.beam_weight / 1000)
    return _band(ERECTION_BANDS_M, project.bridge.span / 1000) if kind == "erection" else None


def material_of(kind: str) -> str:
    """Beam ends are made of the beam's concrete and steel."""
    return {"diaphragm_concrete": "beam_concrete", "end_steel": "beam_steel"}.get(kind, kind)


def item_key(kind: str, grade_or_band: float | None = None) -> str:
    """The key in the price list."""
    return material_of(kind) + ("" if grade_or_band is None else f"_{grade_or_band:g}")


def carbon_rate(project: Project, geometry: Geometry, kind: str) -> Real:
    """kg CO2e per unit of the work. Moulds, formwork and erection are not counted."""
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
