"""The second pass over a project: what depends on other keys or on other files.

Each step runs when the sections that it needs are valid, so that one run finds as many faults as it can.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ubeam_report.codes.concrete import Steel
from ubeam_report.inputs import house_style, rules
from ubeam_report.inputs.designs import read_design
from ubeam_report.inputs.moulds import read_family
from ubeam_report.inputs.prices.files import read_prices
from ubeam_report.inputs.prices.merge import require_priced
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.as_built import AsBuiltKeys
from ubeam_report.inputs.schema.deck import ConstructionKeys, DeckKeys
from ubeam_report.inputs.schema.design import DesignKeys
from ubeam_report.inputs.schema.mould import MouldKeys
from ubeam_report.inputs.schema.section import MEMBERS
from ubeam_report.inputs.search_limits import family_within, variable_limits
from ubeam_report.inputs.tables.quantity_files import with_quantities
from ubeam_report.model.design import Design
from ubeam_report.model.mould import Family
from ubeam_report.model.price_list import PriceList
from ubeam_report.model.project import Logo


@dataclass
class Resolved:
    """Complete when the reading has no faults. The `built_` fields belong to the as-built deck."""

    introduction: str = ""
    stylesheet: str = ""
    logo: Logo | None = None
    steel: Steel | None = None
    overrides: dict[str, float] = field(default_factory=dict)
    exposure: dict[str, str] = field(default_factory=dict)
    prices: PriceList | None = None
    limits: dict[str, tuple[float, ...]] = field(default_factory=dict)
    mould_keys: MouldKeys | None = None  # with its files read
    family: Family | None = None
    design_keys: DesignKeys | None = None  # with its drawing read
    design: Design | None = None
    built_design: Design | None = None
    as_built: AsBuiltKeys | None = None  # with its file read
    built_overrides: dict[str, float] = field(default_factory=dict)
    built_exposure: dict[str, str] = field(default_factory=dict)


def resolve(sections: Mapping[str, Any], reading: Reading) -> Resolved:
    """`sections` holds the valid top-level keys of bridge.yaml."""
    found, deck = Resolved(), sections.get("deck")
    if info := sections.get("project"):
        with reading.at("project", "introduction"):
            found.introduction = house_style.text_of(info.introduction, reading.folder)
        with reading.at("project", "stylesheet"):
            found.stylesheet = house_style.stylesheet_of(info.stylesheet, reading.folder)
        with reading.at("project", "logo"):
            found.logo = house_style.logo_of(info.logo, reading.folder)
    if codes := sections.get("codes"):
        found.overrides = rules.read_overrides(codes, sections.get("overrides"), reading)
        if practice := sections.get("practice"):
            rules.check_switched_off(codes, practice.switched_off, reading)
        if site := sections.get("site"):
            found.exposure = rules.read_exposure(codes, site.exposure, reading)
        if materials := sections.get("materials"):
            with reading.at("materials"):
                found.steel = rules.steel_of(materials, rules.usual_steel(codes.concrete))
    if prices := sections.get("prices"):
        found.prices = read_prices(prices, reading)
    if deck and (bearings := sections.get("bearings")) and deck.beams == bearings.per_beam_end == 1:
        reading.fault("bearings", "per_beam_end", cause="a single beam needs 2, or it would roll over")
    if deck and (construction := sections.get("construction")):
        _check_construction(construction, deck, reading)
    if mould := sections.get("mould"):
        found.mould_keys, found.family = read_family(mould, reading)
    if deck and found.prices and (search := sections.get("search")):
        given = search.limits.model_dump(exclude_none=True)
        found.family = found.family and family_within(found.family, given, deck, reading)
        found.limits = variable_limits(given, deck, found.prices, reading, found.family)
    if design := sections.get("design"):
        found.design_keys, found.design = _design(design, deck, found, reading, "design")
    if as_built := sections.get("as_built"):
        _resolve_as_built(as_built, deck, found, reading)
    return found


def _check_construction(keys: ConstructionKeys, deck: DeckKeys, reading: Reading) -> None:
    length = deck.span_m + 2 * deck.overhang_m
    if keys.bed_length_m < length:
        reading.fault("construction", "bed_length_m", cause=f"expected at least the beam's {length:g} m")
    if keys.lifting_point_m > deck.span_m / 4:
        cause = f"expected at most a quarter of the span, {deck.span_m / 4:g} m"
        reading.fault("construction", "lifting_point_m", cause=cause)


def _check_grades(keys: DesignKeys | AsBuiltKeys, found: Resolved, reading: Reading, *path: str) -> None:
    for member in MEMBERS:
        grade = getattr(keys, f"{member}_fck_mpa")
        if grade and found.prices:
            with reading.at(*path, f"{member}_fck_mpa"):
                require_priced(found.prices, member, grade)


def _design(
    keys: DesignKeys, deck: DeckKeys | None, found: Resolved, reading: Reading, *path: str
) -> tuple[DesignKeys, Design | None]:
    _check_grades(keys, found, reading, *path)
    for index, row in enumerate(keys.strand_rows or ()):
        if deck and row.sleeve_m >= deck.span_m / 2:
            cause = f"expected less than half the span, {deck.span_m / 2:g} m"
            reading.fault(*path, "strand_rows", index, "sleeve_m", cause=cause)
    steel = None
    if keys.materials and found.steel:
        with reading.at(*path, "materials"):
            steel = rules.steel_of(keys.materials, found.steel)
    return read_design(keys, deck, found.family, steel, reading, *path)


def _resolve_as_built(keys: AsBuiltKeys, deck: DeckKeys | None, found: Resolved, reading: Reading) -> None:
    if keys.design:
        design, found.built_design = _design(keys.design, deck, found, reading, "as_built", "design")
        keys = keys.model_copy(update={"design": design})
    else:
        keys = with_quantities(keys, found.prices, reading)
        _check_grades(keys, found, reading, "as_built")
    found.as_built = keys
    if keys.codes:
        found.built_overrides = rules.read_overrides(keys.codes, keys.overrides, reading, "as_built")
        exposure = found.exposure | (keys.site.exposure if keys.site else {})
        found.built_exposure = rules.read_exposure(keys.codes, exposure, reading, "as_built")
