"""Every document that a command can write: the one table that the commands and the output folder read.

To add a format, add a row for each of its files. This module loads at every start, so a maker imports its
libraries only when it is called. A maker may run in another process, on a copy of its source, so it must be a
function of a module and give the same bytes whatever has been made before it.
"""

import json
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ubeam_report.assistant import Assistant
from ubeam_report.errors import InputError

if TYPE_CHECKING:
    from ubeam_report.documents.drawing import Sheet
    from ubeam_report.result import Result
    from ubeam_report.search.study import Study

Source = TypeVar("Source")
FIGURES = "figures"  # the name of the assistant's first task


@dataclass(frozen=True)
class Document(Generic[Source]):
    """One file of a format. `make` returns its bytes, or raises OutputError to leave out this file alone.

    A `safeguard` is saved before the others, whichever formats were asked for, so that no search is lost.
    A `typeset` file is laid out from an HTML page, which may need Pango. A file `of_report` is made from
    the report's page, and never in another process.
    """

    format: str
    file: str
    make: Callable[[Source], bytes]
    safeguard: bool = False
    typeset: bool = False
    of_report: bool = False


@dataclass(frozen=True)
class DeckSource:
    """A verified deck, with what several of its documents share."""

    result: "Result"
    assistant: Assistant = field(default_factory=Assistant)

    @cached_property
    def data(self) -> dict[str, Any]:
        """The content of results.json."""
        from ubeam_report.exchange.results_json import results_data

        return results_data(self.result)

    @cached_property
    def page(self) -> str:
        """The calculation report as HTML, with its figures and without its fonts."""
        from ubeam_report.documents.report.contents import report_page, with_figures

        text = report_page(self.result)  # first, while the assistant draws
        return with_figures(text, self.assistant.result(FIGURES) or report_figures(self))

    @cached_property
    def sheets(self) -> "tuple[Sheet, ...]":
        """The sheets of drawings."""
        from ubeam_report.documents.drawing import sheets_of

        return sheets_of(self.result)


def report_figures(deck: DeckSource) -> dict[str, str]:
    """Return the report's figures as SVG text, by name."""
    from ubeam_report.documents.figures import figures
    from ubeam_report.documents.language import Language

    return figures(deck.result, Language(deck.result.project.info.language))


def _report_pdf(deck: DeckSource) -> bytes:
    from ubeam_report.documents.report import report_pdf

    return report_pdf(deck.page, deck.result.project)


def _report_html(deck: DeckSource) -> bytes:
    from ubeam_report.documents.report.page import with_fonts

    return with_fonts(deck.page).encode()


def _workbook(deck: DeckSource) -> bytes:
    from ubeam_report.documents.workbook import workbook_bytes

    return workbook_bytes(deck.result)


def _bc3(deck: DeckSource) -> bytes:
    from ubeam_report.exchange.bc3 import bc3_bytes

    return bc3_bytes(deck.result)


def _drawings_dxf(deck: DeckSource) -> bytes:
    from ubeam_report.documents.language import Language
    from ubeam_report.exchange.dxf import dxf_bytes

    return dxf_bytes(deck.sheets, Language(deck.result.project.info.language))


def _drawings_pdf(deck: DeckSource) -> bytes:
    from ubeam_report.documents.drawing.pdf import sheets_pdf

    return sheets_pdf(deck.sheets, deck.result.project.info)


def _ifc(deck: DeckSource) -> bytes:
    from ubeam_report.exchange.ifc import ifc_bytes

    return ifc_bytes(deck.result)


def _results_json(deck: DeckSource) -> bytes:
    return (json.dumps(deck.data, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _design_yaml(deck: DeckSource) -> bytes:
    from ubeam_report.inputs.yaml.save import design_yaml

    return design_yaml(deck.result.project, deck.result.design).encode()


def _study(suffix: str) -> Callable[["Study"], bytes]:
    def make(study: "Study") -> bytes:
        from ubeam_report.documents.study import study_documents

        return study_documents(study, {suffix})[f"study.{suffix}"]

    return make


DECK_DOCUMENTS: tuple[Document[DeckSource], ...] = (
    Document("pdf", "report.pdf", _report_pdf, typeset=True, of_report=True),
    Document("html", "report.html", _report_html, of_report=True),
    Document("xlsx", "quantities.xlsx", _workbook),
    Document("bc3", "quantities.bc3", _bc3),
    Document("dxf", "drawings.dxf", _drawings_dxf),
    Document("dxf", "drawings.pdf", _drawings_pdf),
    Document("ifc", "model.ifc", _ifc),
    Document("json", "results.json", _results_json, safeguard=True),
    Document("json", "design.yaml", _design_yaml, safeguard=True),
)
STUDY_DOCUMENTS: tuple[Document["Study"], ...] = (
    Document("pdf", "study.pdf", _study("pdf"), typeset=True),
    Document("xlsx", "study.xlsx", _study("xlsx")),
    Document("json", "study.json", _study("json"), safeguard=True),
)


def format_names(documents: Sequence[Document[Source]]) -> list[str]:
    """Return the formats of these documents, each once, in the table's order."""
    return list(dict.fromkeys(document.format for document in documents))


def chosen_documents(
    documents: Sequence[Document[Source]], formats: str | Collection[str] | None
) -> list[Document[Source]]:
    """Return the documents of the formats named in a list or a comma-separated text. None names all."""
    if formats is None:
        return list(documents)
    known = format_names(documents)
    typed = formats.split(",") if isinstance(formats, str) else formats
    asked = {name.strip().lower() for name in typed} - {""}
    if not asked or asked - set(known):
        raise InputError(f"--formats: expected one or more of {','.join(known)}, got {formats!r}.")
    return [document for document in documents if document.format in asked]
