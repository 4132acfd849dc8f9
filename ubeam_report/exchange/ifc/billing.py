"""What ties an element to the bill: its item's code, and its share of that item's quantity."""

from ubeam_report.costing.bill import Line
from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import line_description
from ubeam_report.exchange.bc3 import bc3_codes
from ubeam_report.exchange.ifc.model import Properties
from ubeam_report.exchange.ifc.step import StepFile, Token, label, typed
from ubeam_report.result import Result

BILL_SET = "UBeam_Bill"


class Billing:
    """The bill as a classification of the model's elements."""

    def __init__(self, step: StepFile, result: Result, language: Language) -> None:
        self._step = step
        self._language = language
        self._estimate = result.estimate
        self._bc3_codes = bc3_codes(result)
        self.classification = step.add(
            "IfcClassification", "ubeam-report", None, None, language.text("ifc.bill"), None, None, None
        )

    def line(self, kind: str, diameter: float | None = None) -> Line | None:
        """Return the bill's line for a kind of work and a bar diameter (mm), or None if it has no price."""
        return next((line for line in self._estimate.lines_of(kind) if line.diameter == diameter), None)

    def code(self, kind: str) -> str | None:
        """Return the code of a kind of work, or None if the bill does not have it."""
        line = self.line(kind)
        return line.code if line else None

    def item(self, line: Line | None) -> Token | None:
        """Return the classification reference of a line."""
        if line is None:
            return None
        name = label(line_description(line, self._language))
        return self._step.shared(
            "IfcClassificationReference", None, label(line.code), name, self.classification, None, None
        )

    def properties(self, line: Line | None, quantity: float, **more: str | None) -> dict[str, Properties]:
        """Return the property set of an element that adds `quantity`, in the line's unit, to a line."""
        if line is None:
            return {}
        own: Properties = {
            "Code": line.code,
            "BC3Code": self._bc3_codes[line],
            "Description": line_description(line, self._language),
            "Unit": line.unit,
            "Quantity": typed("IfcReal", float(quantity)),
        }
        return {BILL_SET: {**own, **more}}
