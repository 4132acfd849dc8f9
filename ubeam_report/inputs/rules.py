"""The codes that a project names, with its steels, overrides and exposure classes."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from ubeam_report.checks.catalogue import SPECS
from ubeam_report.codes.citations import PRACTICE
from ubeam_report.codes.concrete import ConcreteCode, Conditions, Steel
from ubeam_report.codes.practice import Practice
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.codes.traffic.model import TrafficModel
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.deck import ConstructionKeys, DurabilityKeys, MaterialKeys, SteelKeys
from ubeam_report.inputs.schema.design import CodeKeys
from ubeam_report.inputs.schema.values import Choice, Number
from ubeam_report.inputs.text import shown, suggestion
from ubeam_report.model.project import Site

# Seven-wire strands by diameter (mm, mm²).
_STRAND_AREAS = {9.3: 52, 12.5: 93, 12.7: 98.7, 12.9: 100, 13: 100, 15.2: 140, 15.24: 140, 15.7: 150}
_POSSIBLE_DECK = ("detailing.outline", "detailing.beam_layout")
_KG_PER_M_PER_MM2 = 1.101 / 140
_FILL = (0.65, 0.9)  # a strand's area over that of its circle


def usual_steel(code: str) -> Steel:
    """Return the bars and the strand that a project under that concrete code gets by default."""
    strand_yield = round(1860 * CONCRETE_CODES[code].default_strand_yield_ratio, 6)
    return Steel(500.0, 1860.0, strand_yield, 15.2, 140.0, 1.101)


def steel_of(keys: SteelKeys, base: Steel) -> Steel:
    """`base` with the given keys. The proof stress follows a new strength; area and mass a new size."""
    strength = keys.strand_strength_mpa or base.strand_strength
    proof = keys.strand_yield_mpa or round(base.strand_yield * strength / base.strand_strength, 6)
    if proof >= strength:
        raise ValueError(f"expected strand_yield_mpa below the strength of {strength:g} MPa, found {proof:g}")
    diameter = keys.strand_diameter_mm or base.strand_diameter
    area = keys.strand_area_mm2 or (_STRAND_AREAS | {base.strand_diameter: base.strand_area}).get(diameter)
    if area is None:
        sizes = ", ".join(f"{size:g}" for size in _STRAND_AREAS)
        raise ValueError(
            f"give strand_area_mm2 for a strand of {diameter:g} mm; the standard sizes are {sizes}"
        )
    if not _FILL[0] <= area / (0.7854 * diameter**2) <= _FILL[1]:
        raise ValueError(f"a strand of {diameter:g} mm cannot have {area:g} mm²: give strand_diameter_mm too")
    mass = base.strand_kg_per_m if area == base.strand_area else round(area * _KG_PER_M_PER_MM2, 3)
    bar_yield = keys.bar_yield_mpa or base.bar_yield
    return Steel(bar_yield, strength, proof, diameter, float(area), keys.strand_kg_m or mass)


def steel_data(steel: Steel) -> dict[str, float]:
    """The keys of `materials` that give this steel."""
    return {
        "bar_yield_mpa": steel.bar_yield,
        "strand_strength_mpa": steel.strand_strength,
        "strand_yield_mpa": steel.strand_yield,
        "strand_diameter_mm": steel.strand_diameter,
        "strand_area_mm2": steel.strand_area,
        "strand_kg_m": steel.strand_kg_per_m,
    }


def constant_ranges(code: type[Any]) -> dict[str, Number]:
    """Return the reader of each constant of a code that a project may override, by name."""
    declared = {f.name: f.metadata["constant"] for f in fields(code) if "constant" in f.metadata}
    return {name: Number(c["low"], c["high"], c["unit"]) for name, c in declared.items()}


def read_overrides(
    codes: CodeKeys, given: Mapping[str, Any] | None, reading: Reading, *within: str
) -> dict[str, float]:
    """Return the valid overrides by name, each in its constant's unit. The others become faults."""
    ranges = constant_ranges(CONCRETE_CODES[codes.concrete]) | constant_ranges(TRAFFIC_MODELS[codes.actions])
    ranges |= constant_ranges(Practice)
    overrides = {}
    for name, value in (given or {}).items():
        with reading.at(*within, "overrides", name):
            if name not in ranges:
                hint = suggestion(name, ranges)
                raise ValueError(f"neither {codes.concrete} nor {codes.actions} has this constant{hint}")
            overrides[name] = ranges[name].read(value)
    return overrides


def codes_of(
    codes: CodeKeys, steel: Steel, overrides: Mapping[str, float], conditions: Conditions
) -> tuple[ConcreteCode, TrafficModel]:
    """Return the concrete code and the traffic model, each with its own overrides."""
    concrete, traffic = CONCRETE_CODES[codes.concrete], TRAFFIC_MODELS[codes.actions]

    return concrete(steel=steel, conditions=conditions, **own_overrides(concrete, overrides)), traffic(
        **own_overrides(traffic, overrides)
    )


def read_exposure(
    codes: CodeKeys, given: Mapping[str, str], reading: Reading, *within: str
) -> dict[str, str]:
    """Return the exposure class of the beam and of the slab. One that the code lacks is a fault."""
    code = CONCRETE_CODES[codes.concrete]
    exposure = dict.fromkeys(("beam", "slab"), code.default_exposure)
    for member, typed in given.items():
        try:
            exposure[member] = Choice(code.exposures).read(typed)
        except ValueError as error:
            reading.fault(*within, "site", "exposure", cause=f"under {code.name}, {error}")
    return exposure


def own_overrides(rules: type[Any], overrides: Mapping[str, float]) -> dict[str, Any]:
    """The overrides that name constants of one code, traffic model or set of rules."""
    return {name: overrides[name] for name in constant_ranges(rules) if name in overrides}


def check_switched_off(codes: CodeKeys, names: list[str], reading: Reading) -> None:
    """Record a fault for each name that is not a rule of practice under the project's code."""
    for name in names:
        with reading.at("practice", "switched_off"):
            if name not in SPECS:
                raise ValueError(f"no check has the id {shown(name)}{suggestion(name, SPECS)}")
            if name in _POSSIBLE_DECK:
                raise ValueError(f"{name} keeps out decks that cannot exist, and stays on")
            spec = SPECS[name]
            if spec.clauses[codes.concrete] != PRACTICE and not spec.partly_practice:
                raise ValueError(f"{name} is required by {codes.concrete} or its actions, and stays on")


def conditions_of(site: DurabilityKeys, materials: MaterialKeys, works: ConstructionKeys) -> Conditions:
    """The frost classes, cements and quality marks on which a code's covers and limits depend."""
    return Conditions(
        beam_frost=site.frost["beam"],
        slab_frost=site.frost["slab"],
        beam_cement_type=materials.cement_type.get("beam"),
        slab_cement_type=materials.cement_type.get("slab"),
        quality_marks=works.quality_marks,
    )


def check_covers(code: ConcreteCode, site: Site, reading: Reading) -> None:
    """Record a fault for each member for whose exposure and cement the code tabulates no cover."""
    with reading.at("materials", "cement_type"):
        code.require_cover(site.beam_exposure, "beam", life_years=site.life_years)
    with reading.at("materials", "cement_type"):
        code.require_cover(site.slab_exposure, "slab", life_years=site.life_years)
