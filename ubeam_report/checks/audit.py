"""The second opinion: the checks repeated with the shell model's own demands."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ubeam_report.checks.audit_effects import ComparedEffect, compared_effects
from ubeam_report.checks.catalogue import all_checks
from ubeam_report.checks.record import Check
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.model.bars import Reinforcement
from ubeam_report.solvers.grillage.positions import vehicle_moment
from ubeam_report.solvers.shell.local import MOMENTS
from ubeam_report.solvers.shell.response import ShellEffects, shell_effects


@dataclass(frozen=True)
class Demand:
    """One effect of the heavy vehicles alone, unfactored, by both models. The shell's is at midspan."""

    name: str
    unit: str
    design_model: float
    shell: float

    @property
    def ratio(self) -> float | None:
        """The shell's value over the design model's, or None where either has none to compare."""
        return self.shell / self.design_model if self.design_model > 0 and np.isfinite(self.shell) else None


@dataclass(frozen=True)
class Audit:
    """A check `audit.x_y` is the check `x.y` under the shell's demands.

    `shell` is None if that model has no solution. Its demands are then NaN, and no repeat is verified.
    """

    demands: tuple[Demand, ...]
    effects: tuple[ComparedEffect, ...]
    checks: tuple[Check, ...]
    shell: ShellEffects | None

    def demand(self, name: str) -> Demand:
        """Return the demand of that name."""
        return next(demand for demand in self.demands if demand.name == name)


def audited_id(check_id: str) -> str:
    """Return the id of the check that an audit check repeats. Any other id stays as it is."""
    family, _, name = check_id.partition(".")
    return name.replace("_", ".", 1) if family == "audit" else check_id


def audit_id(check_id: str) -> str:
    """Return the id under which a check is repeated."""
    return "audit." + check_id.replace(".", "_")


def audit_of(analysis: Analysis, bars: Reinforcement) -> Audit:
    """Return the shell model's findings for one design, whose `analysis` is by the design model."""
    project, geometry = analysis.project, analysis.geometry
    originals = list(all_checks(analysis, bars))
    try:
        shell = shell_effects(project, geometry)
    except np.linalg.LinAlgError:
        unsolved = [replace(check, demand=np.nan * check.demand) for check in _repeats(originals, originals)]
        return Audit(_demands(analysis, None), (), tuple(unsolved), None)
    response = shell.response(analysis.response)
    repeated = list(all_checks(analyse(project, geometry, response), bars))
    effects = compared_effects(analysis.response, response)
    return Audit(_demands(analysis, shell), effects, tuple(_repeats(originals, repeated)), shell)


def _repeats(originals: Sequence[Check], repeated: Sequence[Check]) -> list[Check]:
    """Every repeat, but those of rules that involve no load and come out exactly as before."""

    def unloaded(checks: Sequence[Check]) -> set[tuple[str, str, float]]:
        return {(c.id, c.part, float(c.ratio.max())) for c in checks if c.combination == "none"}

    counted = {check.id for check in repeated if check.combination != "none"}
    counted |= {check_id for check_id, *_ in unloaded(repeated) - unloaded(originals)}
    return [replace(check, id=audit_id(check.id)) for check in repeated if check.id in counted]


def _demands(analysis: Analysis, shell: ShellEffects | None) -> tuple[Demand, ...]:
    local = analysis.local
    in_beam = float(vehicle_moment(analysis.project, analysis.geometry, analysis.sections)[0])
    return (
        Demand("beam_moment", "N·mm", in_beam, shell.vehicles.resultant_moment if shell else np.nan),
        Demand("distortion", "", local.distortion.item(), shell.vehicles.distortion if shell else np.nan),
        *(
            Demand(
                name,
                "N·mm/mm",
                float(getattr(local, name).peak_vehicle[0, -1]),
                shell.local.at_midspan[name] if shell else np.nan,
            )
            for name in MOMENTS
        ),
    )
