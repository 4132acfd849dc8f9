"""A code that prints the common formulas under its own clause numbers and symbols."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar

from ubeam_report.arrays import Array
from ubeam_report.codes.concrete import (
    ConcreteCode,
)
from ubeam_report.codes.formula import Recorded


@dataclass(frozen=True, kw_only=True)
class CitingCode(ConcreteCode):
    """The base of the classes that wire the common formulas."""

    formula_clauses: ClassVar[Mapping[str, str]]  # the code's own numbers for the common formulas
    formula_symbols: ClassVar[Mapping[str, str]]  # its own symbols for their results, where they differ

    def _cited(self, topic: str, result: Array) -> Array:
        """Return a common formula's result, recorded under this code's clause and symbol."""
        if isinstance(result, Recorded) and result.call:
            symbol = self.formula_symbols.get(result.call.symbol, result.call.symbol)
            result.call = replace(result.call, symbol=symbol, clause=self.formula_clauses[topic])
        return result
