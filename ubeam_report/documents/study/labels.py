"""The names, units and decimals of what a study shows."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ubeam_report.documents.language import Language
from ubeam_report.documents.wording_costing import currency_text
from ubeam_report.model.variables import VARIABLES
from ubeam_report.search.study import Study

_MONEY = "{currency}"
# The unit and decimals of each figure that is not a design variable.
_FIGURES = {
    "cost": (_MONEY, 0),
    "base_cost": (_MONEY, 0),
    "cost_per_m2": (f"{_MONEY}/m²", 2),
    "carbon_kg": ("kg\N{NO-BREAK SPACE}CO₂e", 0),
    "span_over_depth": ("", 1),
    **dict.fromkeys(("layer_1_strands", "layer_2_strands", "layer_3_strands", "strands"), ("", 0)),
    **dict.fromkeys(("beam_steel_kg", "slab_steel_kg", "strand_kg"), ("kg", 0)),
    "steel_kg_per_m2": ("kg/m²", 1),
    **dict.fromkeys(("beam_concrete_m3", "slab_concrete_m3"), ("m³", 1)),
    **dict.fromkeys(("beam_concrete_m3_per_m2", "slab_concrete_m3_per_m2"), ("m³/m²", 3)),
}
_VARIABLES = {variable.key: variable for variable in VARIABLES}


@dataclass(frozen=True)
class Label:
    """The heading of a column or an axis, and the decimals of its numbers."""

    name: str
    unit: str = ""
    decimals: int = 0

    def __str__(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


@dataclass(frozen=True)
class Labels:
    """The headings of one study, in its project's language."""

    study: Study

    @property
    def language(self) -> Language:
        """The project's language."""
        return Language(self.study.project.info.language)

    @property
    def currency(self) -> str:
        """The symbol or code of the project's currency."""
        return currency_text(self.study.project.prices.currency)

    def text(self, key: str, /, **values: object) -> str:
        """Return the translation of `study.<key>`, filled with the values."""
        return self.language.text(f"study.{key}", **values)

    def column(self, key: str, unit: str = "", decimals: int = 0) -> Label:
        """Return the label of the column `study.column.<key>`."""
        return Label(self.text(f"column.{key}"), unit, decimals)

    def figure(self, figure: str) -> Label:
        """Return the label of one of `Run.figures`."""
        if figure in _FIGURES:
            unit, decimals = _FIGURES[figure]
            return Label(self.text(f"figure.{figure}"), unit.format(currency=self.currency), decimals)
        variable = _VARIABLES[figure]
        name = self.language.text(f"variable.{variable.name}")
        if figure.endswith("_m"):
            return Label(f"{name} {variable.symbol.replace('_', '')}", "m", 2)
        return Label(name, "MPa" if figure.endswith("_mpa") else "")

    @property
    def objective(self) -> Label:
        """The label of what the searches minimised."""
        if self.study.variation.is_front:
            return self.column("weighted")
        return self.figure(self.objective_figure)

    @property
    def objective_figure(self) -> str:
        """The name, among `Run.figures`, of the project's objective."""
        return "carbon_kg" if self.study.project.search.objective == "carbon" else "cost"

    def value_text(self, value: Decimal) -> str:
        """Return a value of the varied input as text, with its unit."""
        varied = self.varied
        return f"{self.language.number(value, varied.decimals)}\N{NO-BREAK SPACE}{varied.unit}".strip()

    @cached_property
    def varied(self) -> Label:
        """The label of the varied input, with as many decimals as its values need."""
        variation, currency = self.study.variation, self.study.project.prices.currency
        decimals = max(-int(value.normalize().as_tuple().exponent) for value in variation.values)
        unit = variation.unit.replace(currency, self.currency).replace("m2", "m²").replace("m3", "m³")
        return Label(self._name_of(variation.key), unit.replace("deg", "°"), max(decimals, 0))

    def _name_of(self, key: str) -> str:
        stem, _, last = key.rpartition(".")
        if self.study.variation.is_front:
            return self.text("varied.carbon_weight")
        if stem == "prices.items":
            kind, _, size = last.rpartition("_") if last[-1].isdigit() else (last, "", "")
            item = self.language.text(f"cost.item.{kind}", size=size)
            return self.text("varied.price", item=item[0].lower() + item[1:])
        if stem == "carbon":
            return self.text("varied.carbon_factor", item=self.language.text(f"input.{key}").lower())
        if stem == "prices.diameter_factors":
            return self.text("varied.diameter_factor", diameter=last)
        if last in ("min", "max"):
            return self.text(f"varied.{last}", name=self._name_of(stem))
        return self.language.text(f"constant.{last}" if stem == "overrides" else f"input.{key}")
