"""The keys of a design, and of the codes that judge it."""

from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Field, create_model, model_validator

from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.inputs.bar_notation import read_bars, write_bars
from ubeam_report.inputs.schema.bearings import PadKeys
from ubeam_report.inputs.schema.deck import COVER, SteelKeys
from ubeam_report.inputs.schema.mould import THICKENING, WEB_ANGLE, OutlineKeys
from ubeam_report.inputs.schema.section import EMPTY, Section
from ubeam_report.inputs.schema.values import Choice, Json, Later, Number, Reader, Several, Text, Whole
from ubeam_report.inputs.text import shown
from ubeam_report.model.bars import BAR_GROUPS, NO_BARS, BarChoice, BarGroup
from ubeam_report.model.variables import MOST_SLEEVED_SEGMENTS

SLEEVED_SEGMENTS = Whole(0, MOST_SLEEVED_SEGMENTS)
GRADE = Whole(20, 80, "MPa")
Overrides = dict[str, Annotated[Any, Later("a number")]]


@dataclass(frozen=True)
class GroupBars(Reader):
    """The bars of one group: a single value for a group without zones, else one for each zone."""

    group: BarGroup

    def read(self, value: Any) -> str | list[str]:
        zones = value if isinstance(value, list | tuple) else [value] * self.group.zones
        if len(zones) != self.group.zones:
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        bars = [write_bars(self._choice(zone)) for zone in zones]
        return bars if self.group.zones > 1 else bars[0]

    def _choice(self, value: Any) -> BarChoice:
        choice = read_bars(value)
        fits = (choice.spacing is not None) == self.group.spaced
        if not (NO_BARS in self.group.choices if choice == NO_BARS else fits):
            raise ValueError(f"expected {self.accepts()}, found {shown(value)}")
        return choice

    def accepts(self) -> str:
        bars = "bars at a spacing, as Ø16/200" if self.group.spaced else "a number of bars, as 8Ø12"
        none = ", or none" if NO_BARS in self.group.choices else ""
        zones = f"; one value, or a list of {self.group.zones} zones" if self.group.zones > 1 else ""
        return bars + none + zones

    def json_schema(self) -> Json:
        return Several(Text()).json_schema()


_BAR_MEANINGS = {
    "bottom_flange_bars": "Along the bottom flange, per beam.",
    "top_flange_bars": "Along the two top flanges, per beam.",
    "web_skin_bars": "Along both faces of both webs, per beam.",
    "slab_top_longitudinal": "Along the span, in the top of the slab.",
    "slab_bottom_longitudinal": "Along the span, in the bottom of the slab.",
    "web_links": "Two legs a web. Each zone is a tenth of the span, from the bearing to midspan.",
    "bottom_flange_links": "Closed links around the bottom flange, in the same zones.",
    "top_flange_links": "Closed links in each top flange, crossing the joint, in the same zones.",
    "slab_top_transverse": "Across the top of the slab: the end zone, then the span zone.",
    "slab_cantilever_extra": "Added over the outer webs: the end zone, then the span zone.",
    "slab_bottom_transverse": "Across the bottom of the slab: the end zone, then the span zone.",
    "slab_end_longitudinal": "Added along the bottom of a skewed slab, through each end zone.",
    "slab_end_links": "Rows of closed links in the strip along each end of the slab.",
    "slab_end_top_bars": "Along the top of that strip, per end.",
    "slab_end_bottom_bars": "Along the bottom of that strip, per end.",
    "slab_corner_bars": "Fanned out in the top of each acute corner of the slab.",
    "end_tie_bars": "For the tie force at the bearing, per beam end.",
    "end_splitting_bars": "Upright legs against splitting, per beam end.",
    "diaphragm_bars": "Across the diaphragm, per beam end.",
}


def optional_keys(name: str, readers: dict[str, tuple[Reader, str]], base: type[Section] = Section) -> Any:
    """A section with a key for each reader and its meaning."""
    fields: dict[str, Any] = {
        key: (Annotated[object | None, reader], Field(default=None, description=meaning))
        for key, (reader, meaning) in readers.items()
    }
    return create_model(name, __base__=base, **fields)


ReinforcementKeys: Any = optional_keys(
    "ReinforcementKeys", {name: (GroupBars(g), _BAR_MEANINGS.get(name, "")) for name, g in BAR_GROUPS.items()}
)


class StrandRowKeys(Section):
    height_m: Annotated[float, Number(0.02, 4, "m")]
    """Of the strands' centres above the soffit."""
    count: Annotated[int, Whole(1, 100)]
    """Per beam."""
    sleeve_m: Annotated[float, Number(0, 22, "m")] = 0
    """Length without bond, from each end of the beam."""


class SleeveGroupKeys(Section):
    strands: Annotated[int, Whole(2, 100, even=True)]
    """Per beam, in symmetric pairs. They go to the lowest layer that may take them all."""
    segments: Annotated[int, Whole(1, MOST_SLEEVED_SEGMENTS)]
    """Twentieths of the span from each bearing at which their sleeves end."""


class ThickeningKeys(Section):
    """What is added to the size, out of what its family offers."""

    web: Annotated[float, THICKENING] = 0
    """Inside each web."""
    floor: Annotated[float, THICKENING] = 0
    """On the floor."""
    flange: Annotated[float, THICKENING] = 0
    """On top of the flanges."""


class DesignKeys(OutlineKeys):
    """The design that `check` verifies. The limits of the search do not bind it.

    Its beam is a `size` of the family, an outline of its own, or the free outline with six dimensions.
    """

    size: Annotated[str | None, Text(40)] = None
    """The name of a size of the project's family of moulds."""
    thickening_m: ThickeningKeys | None = None
    beam_depth_m: Annotated[float | None, Number(0.3, 4, "m")] = None
    """h1, of the precast beam."""
    bottom_width_m: Annotated[float | None, Number(0.3, 4, "m")] = None
    """b1, of the soffit."""
    bottom_thickness_m: Annotated[float | None, Number(0.05, 0.8, "m")] = None
    """e1, of the bottom flange."""
    web_thickness_m: Annotated[float | None, Number(0.05, 0.8, "m")] = None
    """e2, square to the web."""
    top_flange_width_m: Annotated[float | None, Number(0.1, 2, "m")] = None
    """b3, of each top flange."""
    top_flange_thickness_m: Annotated[float | None, Number(0.05, 0.8, "m")] = None
    """e3, of each top flange."""
    slab_thickness_m: Annotated[float, Number(0.08, 0.8, "m")]
    """e4, of the cast slab."""
    beams: Annotated[int | None, Whole(1, 10)] = None
    """Left out: `deck.beams`, or the first of its list. Only an executed deck may have another number."""
    beam_spacing_m: Annotated[float | None, Number(0.3, 30, "m")] = None
    """Sv, between the axes of neighbouring beams. A single beam needs none."""
    beam_fck_mpa: Annotated[int, GRADE]
    """A grade that has a price."""
    slab_fck_mpa: Annotated[int, GRADE]
    """A grade that has a price."""
    bottom_strands: Annotated[int | None, Whole(1, 250)] = None
    """Per beam; they fill the layers from the bottom. Required unless `strand_rows` is given."""
    top_strands: Annotated[int | None, Whole(0, 40, even=True)] = None
    """Per beam, shared by the two top flanges. Left out: 0."""
    sleeved_segments: Annotated[list[int] | None, Several(SLEEVED_SEGMENTS, 2)] = None
    """Twentieths of the span over which the whole of layers 2 and 3 is sleeved, from each bearing."""
    debonding: list[SleeveGroupKeys] | None = Field(default=None, min_length=1, max_length=8)
    """Groups of strands with sleeves. Left out, with `sleeved_segments` too: sized."""
    strand_rows: list[StrandRowKeys] | None = Field(default=None, min_length=1, max_length=20)
    """The design's own rows, in place of the four keys above."""
    web_angle_deg: Annotated[float | None, WEB_ANGLE] = None
    """Replaces `mould.web_angle_deg`."""
    cover_mm: Annotated[dict[str, float], COVER] = EMPTY
    """Replaces `site.cover_mm`."""
    slab_bottom_cover_mm: Annotated[float | None, COVER.each] = None
    """Replaces `site.slab_bottom_cover_mm`."""
    materials: SteelKeys | None = None
    """Replaces the project's steels, key by key."""
    bearing_pad: PadKeys | None = None
    """Replaces `bearings.pad`. Left out of both: sized."""
    reinforcement: ReinforcementKeys = EMPTY
    """A group left out is sized, and reported as sized."""
    sized: Annotated[list[str], Several(Choice(("sleeved_segments", "bearing_pad", *BAR_GROUPS)))] = Field(
        default=[]
    )
    """What the tool chose. `check` drops a name whose value it would not choose again, except as built."""

    @model_validator(mode="after")
    def _one_beam(self) -> Self:
        drawn = bool(self.outline_m or self.dxf)
        if self.size and drawn:
            raise ValueError("expected either size or an outline")
        if self.thickening_m and not self.size:
            raise ValueError("thickening_m belongs to a size")
        if self.walls and not drawn:
            raise ValueError("walls belong to outline_m or dxf; those of a size go in mould.sizes")
        if self.web_angle_deg and (self.size or drawn):
            raise ValueError("the outline gives the webs' angle: leave out web_angle_deg")
        return self

    @model_validator(mode="after")
    def _strands_agree(self) -> Self:
        if self.strand_rows is None and self.bottom_strands is None:
            raise ValueError("expected bottom_strands or strand_rows")
        if self.strand_rows and any(self.sleeved_segments or ()):
            raise ValueError("with strand_rows, give each row's sleeve_m and leave out sleeved_segments")
        if self.debonding and (self.strand_rows or any(self.sleeved_segments or ())):
            raise ValueError("expected only one of debonding, sleeved_segments and strand_rows")
        return self


class CodeKeys(Section):
    """The [codes of practice](codes.md). A pair that does not belong together is refused."""

    concrete: Annotated[str, Choice(tuple(CONCRETE_CODES), (("Codigo Estructural", "Código Estructural"),))]
    """The concrete code."""
    actions: Annotated[str, Choice(tuple(TRAFFIC_MODELS))]
    """The traffic loads and the combinations."""

    @model_validator(mode="after")
    def _paired(self) -> Self:
        partners = CONCRETE_CODES[self.concrete].traffic_models
        if self.actions not in partners:
            expected = " or ".join(partners)
            raise ValueError(f"{self.concrete} does not go with {self.actions}: expected actions {expected}")
        return self
