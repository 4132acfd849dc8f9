"""The whole of bridge.yaml."""

from typing import Annotated, Any, Literal

from ubeam_report.inputs import caps
from ubeam_report.inputs.schema.as_built import AsBuiltKeys
from ubeam_report.inputs.schema.bearings import BearingKeys
from ubeam_report.inputs.schema.bim import BimKeys
from ubeam_report.inputs.schema.deck import (
    AnalysisKeys,
    ConstructionKeys,
    DeckKeys,
    MaterialKeys,
    PracticeKeys,
    SiteKeys,
)
from ubeam_report.inputs.schema.design import CodeKeys, DesignKeys, Overrides
from ubeam_report.inputs.schema.money import BudgetKeys, CarbonKeys, PriceKeys
from ubeam_report.inputs.schema.mould import MouldKeys
from ubeam_report.inputs.schema.search import SearchKeys, StudyKeys
from ubeam_report.inputs.schema.section import EMPTY, Section
from ubeam_report.inputs.schema.values import Choice, Date, FileOrText, Text, Whole
from ubeam_report.inputs.text import shown

FORMAT = 1
_LANGUAGE = Choice(("en", "es"), (("English", "en"), ("Spanish", "es"), ("Español", "es")))
_LOGO = FileOrText((".png", ".jpg", ".jpeg", ".svg"), longest=2 * caps.LOGO_BYTES)


class Format(Whole):
    def read(self, value: Any) -> int:
        if Whole(1, 999).read(value) > FORMAT:
            raise ValueError(f"this version reads format {FORMAT}, found {shown(value)}; update ubeam-report")
        return FORMAT

    def accepts(self) -> str:
        return str(FORMAT)


class InfoKeys(Section):
    """What the documents say about the job, and how they look."""

    name: Annotated[str, Text()] = ""
    """Left out: the name of the project's folder."""
    client: Annotated[str, Text()] = ""
    """Whom the report is for."""
    firm: Annotated[str, Text()] = ""
    """Who issues it."""
    reference: Annotated[str, Text()] = ""
    """The job's number."""
    revision: Annotated[str, Text()] = ""
    """The issue's letter or number."""
    date: Annotated[str | None, Date()] = None
    """Left out: today."""
    language: Annotated[Literal["en", "es"], _LANGUAGE] = "en"
    """Of the documents."""
    introduction: Annotated[dict[str, str] | None, FileOrText((".txt", ".md"))] = None
    """Your own opening paragraphs, as plain text. The text may also stand directly after the key."""
    logo: Annotated[dict[str, str] | None, _LOGO] = None
    """For the cover. As text, it is a base64 `data:` address."""
    stylesheet: Annotated[dict[str, str] | None, FileOrText((".css",))] = None
    """CSS applied after the report's own. It may not refer to other files."""


class BridgeKeys(Section):
    """A project for ubeam-report."""

    format: Annotated[int, Format(1, FORMAT)] = FORMAT
    """The version of this file format."""
    project: InfoKeys = EMPTY
    codes: CodeKeys
    deck: DeckKeys
    bearings: BearingKeys = EMPTY
    mould: MouldKeys = EMPTY
    site: SiteKeys = EMPTY
    materials: MaterialKeys = EMPTY
    construction: ConstructionKeys = EMPTY
    analysis: AnalysisKeys = EMPTY
    practice: PracticeKeys = EMPTY
    prices: PriceKeys = EMPTY
    budget: BudgetKeys = EMPTY
    carbon: CarbonKeys = EMPTY
    search: SearchKeys = EMPTY
    study: StudyKeys = EMPTY
    bim: BimKeys | None = None
    overrides: Overrides | None = None
    """Constants of the codes and of the rules of practice, by name. [Codes](codes.md) lists them."""
    design: DesignKeys | None = None
    as_built: AsBuiltKeys | None = None
