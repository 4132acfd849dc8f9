"""The content of results.json. Keys are only ever added. Times stay out, so that a run can be repeated."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ubeam_report.checks.record import CheckResult
from ubeam_report.checks.verification import Verification
from ubeam_report.costing.comparison import Comparison
from ubeam_report.costing.estimate import Estimate
from ubeam_report.costing.rates import rounded
from ubeam_report.costing.take_off import scalar
from ubeam_report.documents.check_values import shown_unit, shown_value
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import compared_name, line_description, note_text
from ubeam_report.inputs.schema.bearings import pad_data
from ubeam_report.inputs.yaml.save import design_data
from ubeam_report.mechanics.strand_places import strand_places
from ubeam_report.model.variables import VARIABLES
from ubeam_report.rating import Rating, State
from ubeam_report.result import Result
from ubeam_report.search.outcome import Alternative, SearchOutcome
from ubeam_report.solvers.grillage.positions import SingleLoads
from ubeam_report.solvers.shell.midspan import SingleEffects
from ubeam_report.version import __version__

FORMAT = 1
_VEHICLE_KEYS = {
    "cantilever": "cantilever_moment_knm_m",
    "sagging": "slab_sagging_knm_m",
    "hogging": "slab_hogging_knm_m",
    "web": "web_moment_knm_m",
}


def results_data(result: Result) -> dict[str, Any]:
    """Return the content of results.json as plain data, in the units that its keys name."""
    verification, language = result.verification, Language(result.project.info.language)
    bare, (moment, resistance) = verification.analysis.sections.bare, verification.midspan_bending
    demands = {demand.name: demand for demand in verification.audit.demands}
    shell = verification.audit.shell
    return {
        "format": FORMAT,
        "version": __version__,
        "input_sha256": result.project.input_sha256,
        **_verified(verification),
        "beam": {
            "area_m2": _number(bare.area.item() / 1e6),
            "centroid_m": _number(bare.centroid.item() / 1e3),
            "inertia_m4": _number(bare.inertia.item() / 1e12),
            "weight_kn": _number(result.estimate.beam_weight / 1e3),
            "required_release_strength_mpa": _number(verification.required_release_strength),
        },
        "strands": _strands(verification),
        **_single_loads(verification.single_loads, {name: one.design_model for name, one in demands.items()}),
        "shell": shell
        and _single_loads(shell.lone_vehicle, {name: one.shell for name, one in demands.items()}),
        "traffic": {"deck_moment_knm": _number(verification.deck_traffic_moment / 1e6)},
        "ultimate": {"moment_knm": _number(moment / 1e6), "resistance_knm": _number(resistance / 1e6)},
        "audit": [
            {
                "demand": demand.name,
                "unit": shown_unit(demand.unit),
                "design_model": _shown(demand.design_model, demand.unit),
                "finite_strips": _shown(demand.shell, demand.unit),
            }
            for demand in demands.values()
        ],
        "camber_mm": {stage: [_number(w) for w in beams] for stage, beams in verification.camber.items()},
        "supports": _supports(verification),
        "quantities": {key: float(value) for key, value in result.estimate.quantities.items()},
        "cost": _cost(result.estimate, language),
        "carbon_kg": {
            "total": float(result.estimate.carbon_total),
            **{material: float(mass) for material, mass in result.estimate.carbon.items()},
        },
        "comparison": result.comparison and _comparison(result.comparison, language),
        "as_built": [
            _verified(one) | {"rating": _rating(rated)}
            for one, rated in zip(result.as_built, result.ratings, strict=True)
        ],
        "search": result.search and _search(result.search),
        "alternatives": [_alternative(one) for one in result.alternatives],
    }


def _number(value: float | None) -> float | None:
    """Ten figures: the last bits of a float differ between processors. What is not a number is null."""
    return None if value is None or value != value else float(f"{value:.10g}")


def _shown(value: float | None, unit: str) -> float | None:
    return None if value is None else _number(shown_value(value, unit))


def _verified(verification: Verification) -> dict[str, Any]:
    project = verification.project
    return {
        "verdict": "pass" if verification.passed else "fail",
        "codes": {"concrete": project.concrete.name, "actions": project.traffic.name},
        "design": design_data(verification.design),
        "checks": [_check(result) for result in verification.results],
    }


def _check(result: CheckResult) -> dict[str, Any]:
    check = result.check
    return {
        "id": check.id,
        "clause": result.clause or "ubeam-report",
        "source": result.source,
        "stage": check.stage,
        "combination": check.combination,
        "location": {
            "x_m": None if result.x is None else _number(result.x / 1000),
            "beam": result.beam,
            "part": check.part,
        },
        "demand": _shown(result.demand, check.unit),
        "limit": _shown(result.limit, check.unit),
        "unit": shown_unit(check.unit),
        "utilisation": _number(result.utilisation),
        "status": result.status,
    }


def _rating(ratings: Mapping[State, Rating]) -> dict[str, Any]:
    return {
        state: {"factor": one.factor, "check": one.first and one.first.id} for state, one in ratings.items()
    }


def _strands(verification: Verification) -> list[dict[str, Any]]:
    return [
        {
            "height_m": _number(row.height / 1000),
            "count": len(row.points),
            "sleeve_m": _number(row.sleeve / 1000),
            "offsets_m": [_number(offset / 1000) for offset in row.points[:, 0].tolist()],
        }
        for row in strand_places(verification.project, verification.analysis.geometry)
    ]


def _single_loads(
    loads: SingleLoads | SingleEffects, across: Mapping[str, float]
) -> dict[str, dict[str, Any]]:
    """The `vehicle` and `pavement` blocks of one model. `across` holds its moments across the deck."""
    return {
        "vehicle": {
            "beam_moment_knm": _shown(scalar(loads.vehicle_moment), "N·mm"),
            **{key: _shown(across[name], "N·mm/mm") for name, key in _VEHICLE_KEYS.items()},
            "greatest_reaction_kn": _shown(scalar(loads.greatest_reaction), "N"),
            "least_reaction_kn": _shown(scalar(loads.least_reaction), "N"),
        },
        "pavement": {
            "beam_moment_knm": _shown(scalar(loads.pavement_moment), "N·mm"),
            "reactions_kn": [_shown(reaction, "N") for reaction in np.ravel(loads.pavement_reactions)],
        },
    }


def _supports(verification: Verification) -> dict[str, Any]:
    def converted(values: object, suffix: str, scale: float) -> dict[str, Any]:
        named = vars(values).items()
        return {f"{k}_{suffix}": _number(v * scale) for k, v in named if k not in ("beam", "line", "y")}

    def bearings(line: int) -> list[dict[str, Any]]:
        return [
            {"beam": one.beam, "y_m": _number(one.y / 1000), **converted(one, "kn", 1e-3)}
            for one in verification.bearings
            if one.line == line
        ]

    pad = verification.project.bridge.bearings.pad
    _, moved = verification.horizontal_actions
    return {
        "uplift": verification.uplift,
        "bearings": bearings(1),
        "second_line": bearings(2),
        "rotations": [{"beam": one.beam, **converted(one, "mrad", 1e3)} for one in verification.rotations],
        "pad": pad and pad_data(pad),
        "stiffness_kn_mm": _shown(verification.analysis.geometry.bearing_stiffness.item(), "N"),
        "braking_kn": _shown(moved.braking.item(), "N"),
        "wind_kn": _shown(moved.wind.item(), "N"),
    }


def _cost(estimate: Estimate, language: Language) -> dict[str, Any]:
    return {
        "currency": estimate.currency,
        "total": float(estimate.total),
        "base": float(estimate.base),
        "tender": float(estimate.tender.total),
        "depth_allowance": float(estimate.depth_allowance),
        "lines": [
            {
                "code": line.code,
                "description": line_description(line, language),
                "unit": line.unit,
                "quantity": float(line.quantity),
                "price": float(line.price),
                "amount": float(line.amount),
                "price_origin": line.origin,
            }
            for line in estimate.lines
        ],
    }


def _comparison(comparison: Comparison, language: Language) -> dict[str, Any]:
    return {
        "name": comparison.name,
        "basis": comparison.basis,
        "as_built_cost": float(comparison.as_built_cost),
        "design_cost": float(comparison.design_cost),
        "saving_percent": float(rounded(comparison.saving_percent, 2)),
        "lines": [
            {
                "item": line.kind,
                "description": compared_name(line, language),
                "unit": line.unit,
                "as_built_quantity": float(line.as_built.quantity),
                "design_quantity": float(line.design.quantity),
                "as_built_cost": float(line.as_built.amount),
                "design_cost": float(line.design.amount),
                "saving": float(line.saving),
            }
            for line in comparison.lines
        ],
        "scope": [note_text(note, language) for note in comparison.scope],
        "assumptions": [note_text(note, language) for note in comparison.assumptions],
        "warnings": [note_text(note, language) for note in comparison.warnings],
    }


def _alternative(one: Alternative) -> dict[str, Any]:
    design = design_data(one.design)
    return {
        "beams": one.beams,
        "size": design.get("size"),
        "beam_depth_m": design["beam_depth_m"],
        "cost": float(one.cost),
        "carbon_kg": float(one.carbon_kg),
        "verdict": "pass" if one.passed else "fail",
        "chosen": one.chosen,
        "verified_by": "both_models" if one.both_models else "shell_ratios",
        "governing": [{"id": check, "utilisation": _number(used)} for check, used in one.governing],
        "design": design,
    }


def _search(search: SearchOutcome) -> dict[str, Any]:
    variables = {variable.name: variable for variable in VARIABLES}
    return {
        "algorithm": search.algorithm,
        "seed": search.seed,
        "evaluations": search.evaluations,
        "feasible": search.feasible,
        "proved": search.exhaustive and search.feasible,
        "remedies": [vars(one) for one in search.remedies or ()],
        "repeated_after_audit": search.repeated,
        "neighbours_verified": search.neighbours,
        "limits_reached": [
            {
                "variable": variables[limit.variable].key,
                "side": limit.side,
                "value": limit.value / variables[limit.variable].scale,
                "relaxed": None if limit.relaxed is None else limit.relaxed / variables[limit.variable].scale,
                "saving": _number(limit.saving),
            }
            for limit in search.limits
        ],
        "history": [
            {
                "generation": step.number,
                "evaluations": step.evaluations,
                "best": _number(step.best),
                "mean": _number(step.mean),
                "improved_by": step.improved_by,
            }
            for step in search.history
        ],
    }
