"""The one evaluator, as the search sees it: a batch of designs in, their objective and worst check out."""

from collections.abc import Mapping
from dataclasses import dataclass

from ubeam_report.arrays import Array, maximum
from ubeam_report.checks.catalogue import concrete_checks, geometry_checks
from ubeam_report.checks.record import PASS_MARK, worst
from ubeam_report.costing.objective import objective
from ubeam_report.mechanics.analysis import Analysis, analyse
from ubeam_report.mechanics.demand_factors import DemandFactors, scaled
from ubeam_report.mechanics.geometry import Geometry, geometry_of
from ubeam_report.mechanics.response import Response
from ubeam_report.model.bars import Reinforcement
from ubeam_report.model.project import Project
from ubeam_report.model.variables import Designs
from ubeam_report.sizing.bars import size
from ubeam_report.solvers.design_model import response_of


@dataclass(frozen=True)
class Evaluation:
    """`objective` and `utilisation` are (n,). `choices` are the sized groups' places in their catalogues."""

    objective: Array
    utilisation: Array
    choices: Mapping[str, Array]

    @property
    def feasible(self) -> Array:
        """Return whether each design passes every check, shape (n,)."""
        return self.utilisation <= PASS_MARK


@dataclass(frozen=True)
class Evaluator:
    """Verifies and prices batches of designs. `factors` bring in what the shell model has found."""

    project: Project
    factors: DemandFactors = DemandFactors()  # noqa: RUF009 (frozen)

    def respond(self, geometry: Geometry) -> Response:
        """Return the effects of the loads on a batch, with the factors."""
        return scaled(response_of(self.project, geometry), self.factors)

    def evaluate(self, designs: Designs, given: Reinforcement | None = None) -> Evaluation:
        """Return the evaluation of a batch, with the `given` bar groups verified and the others sized."""
        geometry = geometry_of(self.project, designs, given)
        return self.evaluate_analysis(analyse(self.project, geometry, self.respond(geometry)), given or {})

    def evaluate_analysis(self, analysis: Analysis, given: Reinforcement) -> Evaluation:
        """Return the evaluation of a batch that is already analysed."""
        project = self.project
        geometry = analysis.geometry
        designs = len(analysis.designs)
        concrete = worst([*geometry_checks(project, geometry), *concrete_checks(analysis)], designs)
        sized = size(analysis, given, project.search.bar_limits)
        return Evaluation(
            objective(project, geometry, sized.bars), maximum(concrete, sized.utilisation), sized.choices
        )
