"""The second opinion: the finite-strip model's demands, and the checks repeated with them."""

from dataclasses import dataclass, replace

from ubeam_report.checks.catalogue import all_checks
from ubeam_report.checks.record import Check
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.demand_factors import LOCAL_DEMANDS, DemandFactors, scaled
from ubeam_report.model.bars import Reinforcement
from ubeam_report.solvers.grillage.positions import vehicle_moment
from ubeam_report.solvers.strips import strip_response

AUDITED = (
    "bending.composite",
    "stress.service_tension",
    "cracking.decompression",
    "transverse.cantilever",
    "transverse.hogging",
    "transverse.sagging",
    "transverse.longitudinal",
    "transverse.web",
    "transverse.bottom_flange",
)


@dataclass(frozen=True)
class Demand:
    """One effect of the heavy vehicles alone, unfactored, at midspan, by both models."""

    name: str
    unit: str
    design_model: float
    strips: float

    @property
    def ratio(self) -> float:
        """Strips over design model. Where the design model finds no demand there is nothing to scale."""
        return self.strips / self.design_model if self.design_model > 0 else 1.0


@dataclass(frozen=True)
class Audit:
    """A check `audit.x_y` is the check `x.y` with the vehicle's effects scaled by the measured ratios."""

    demands: tuple[Demand, ...]
    checks: tuple[Check, ...]

    def demand(self, name: str) -> Demand:
        return next(demand for demand in self.demands if demand.name == name)

    def raised(self, factors: DemandFactors) -> DemandFactors:
        """Factors for another search: each at least the ratio measured here."""
        return DemandFactors(**{d.name: max(d.ratio, getattr(factors, d.name)) for d in self.demands})


def audited_id(check_id: str) -> str:
    """The id of the check that an audit check repeats; any other id stays as it is."""
    family, _, name = check_id.partition(".")
    return name.replace("_", ".", 1) if family == "audit" else check_id


def audit_of(analysis: Analysis, bars: Reinforcement) -> Audit:
    project = analysis.project
    geometry = analysis.geometry
    local = analysis.local
    strips = strip_response(project, geometry)
    in_beam = float(vehicle_moment(project, geometry, analysis.sections)[0])
    demands = (
        Demand("beam_moment", "N·mm", in_beam, strips.beam_moment),
        Demand("distortion", "", float(local.distortion[0, 0]), strips.distortion),
        *(
            Demand(name, "N·mm/mm", float(getattr(local, name).vehicle[0, 1]), getattr(strips, name))
            for name in LOCAL_DEMANDS
        ),
    )
    factors = DemandFactors(**{demand.name: demand.ratio for demand in demands})
    repeated = all_checks(analyse(project, geometry, scaled(analysis.response, factors)), bars)
    return Audit(
        demands, tuple(replace(c, id="audit." + c.id.replace(".", "_")) for c in repeated if c.id in AUDITED)
    )
