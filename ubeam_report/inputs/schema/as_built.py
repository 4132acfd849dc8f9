"""The keys of the deck that was built."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from ubeam_report.inputs.schema.deck import DurabilityKeys
from ubeam_report.inputs.schema.design import GRADE, CodeKeys, DesignKeys, Overrides, optional_keys
from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.table import TableKeys
from ubeam_report.inputs.schema.values import Choice, Flag, Number, Percent, Several, Text
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import STRANDS
from ubeam_report.model.project import QUANTITY_KEYS

_CONCRETE = Number(1, 40_000, "m3")
_STEEL = Number(100, 20_000_000, "kg")
_LENGTH = Number(5, 40_000, "m")
QUANTITIES = {key: _CONCRETE if key.endswith("m3") else _STEEL for key in QUANTITY_KEYS} | {
    "beam_length_m": _LENGTH
}
ItemCodeKeys: Any = optional_keys(
    "ItemCodeKeys", dict.fromkeys(QUANTITIES, (Several(Text()), "The file's codes that add up to it."))
)
_LOSS = Percent(high=95)
LossKeys: Any = optional_keys(
    "LossKeys",
    {STRANDS: (_LOSS, "Of every strand, with its force.")}
    | dict.fromkeys(BAR_GROUPS, (_LOSS, "Of the group's bars, in all its zones.")),
)


class QuantityKeys(TableKeys):
    blank_codes: Annotated[str | None, Choice(("add", "skip"))] = None
    """Whether a quantity without a code adds to the code above it. Left out: a doubtful one is refused."""
    beam_concrete_m3: Annotated[float | None, _CONCRETE] = None
    """Without the diaphragms."""
    slab_concrete_m3: Annotated[float | None, _CONCRETE] = None
    """Cast in place."""
    beam_steel_kg: Annotated[float | None, _STEEL] = None
    """Bars in the beams, without the end details."""
    slab_steel_kg: Annotated[float | None, _STEEL] = None
    """Bars in the slab."""
    strand_kg: Annotated[float | None, _STEEL] = None
    """Prestressing strand."""
    beam_length_m: Annotated[float | None, _LENGTH] = None
    """Beams measured by the metre, in place of their concrete, bars and strand."""


class AsBuiltKeys(Section):
    """The executed deck to compare with: its `quantities`, or its full `design`."""

    name: Annotated[str, Text()] = ""
    """As the documents call it. Left out: "Reference deck"."""
    quantities: QuantityKeys | None = None
    """Of all spans. Give those that are known."""
    item_codes: ItemCodeKeys | None = None
    """Picks the quantities out of a file that has its own item codes."""
    strand_includes_offcut: Annotated[bool, Flag()] = False
    """Whether `strand_kg` includes the offcut."""
    beam_fck_mpa: Annotated[int | None, GRADE] = None
    """The grade that prices the beams' concrete."""
    slab_fck_mpa: Annotated[int | None, GRADE] = None
    """The grade that prices the slab's concrete."""
    beam_price_per_m: Annotated[float | None, Number(1, 1e9)] = None
    """Of a beam in place, for `quantities.beam_length_m`. Left out: the bill's, or else the design's rate."""
    design: DesignKeys | None = None
    """As its drawings give it. Bars left out are sized, and never shown as built."""
    losses_percent: LossKeys | None = None
    """The measured loss of cross-section of its strands and bars. Its checks and its rating allow for it."""
    codes: CodeKeys | None = None
    """The codes of its day. It is then verified under these as well."""
    site: DurabilityKeys | None = None
    """Exposure, covers and life under the codes of its day."""
    overrides: Overrides | None = None
    """Constants of the codes of its day, as in `overrides`."""

    @model_validator(mode="after")
    def _one_description(self) -> Self:
        if (self.quantities is None) == (self.design is None):
            raise ValueError("expected either quantities or design")
        if self.codes is None and (self.site or self.overrides):
            raise ValueError("site and overrides belong to the codes of its day: give codes too")
        if self.design is None and self.codes:
            raise ValueError("codes can verify only a full design, not quantities")
        if self.item_codes and not (self.quantities and self.quantities.file):
            raise ValueError("item_codes needs a file in quantities")
        for key in ("beam_fck_mpa", "slab_fck_mpa") if self.design else ():
            if getattr(self, key) not in (None, getattr(self.design, key)):
                raise ValueError(f"{key} differs from design.{key}: leave it out")
        return self

    @model_validator(mode="after")
    def _losses_of_known_steel(self) -> Self:
        if not self.losses:
            return self
        if self.design is None:
            raise ValueError("losses_percent needs a full design, not quantities")
        for name in self.losses.keys() - {STRANDS}:
            if getattr(self.design.reinforcement, name) is None or name in self.design.sized:
                raise ValueError(f"losses_percent.{name} needs those bars as built, in design.reinforcement")
        return self

    @property
    def losses(self) -> dict[str, float]:
        """The share of its area that each kind of steel has lost."""
        given = self.losses_percent.model_dump(exclude_none=True) if self.losses_percent else {}
        return {name: percent / 100 for name, percent in given.items() if percent}
