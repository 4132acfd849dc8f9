"""What the makers of the model's parts share."""

from dataclasses import dataclass

from ubeam_report.documents.language import Language
from ubeam_report.exchange.ifc.billing import Billing
from ubeam_report.exchange.ifc.shapes import Shapes
from ubeam_report.exchange.ifc.step import StepFile, Token
from ubeam_report.model.cage import Cage
from ubeam_report.model.project import Project
from ubeam_report.result import Result

PASCALS_PER_MPA = 1e6


@dataclass(frozen=True)
class Deck:
    """A verified deck, its cage, and the file into which they are written."""

    result: Result
    cage: Cage
    language: Language
    step: StepFile
    shapes: Shapes
    billing: Billing

    @property
    def project(self) -> Project:
        """The project, with the design's own steel, covers and pad."""
        return self.result.verification.project

    def material(self, name: str, category: str) -> Token:
        """Return the material of this name, which the file holds once."""
        return self.step.shared("IfcMaterial", name, None, category)
