"""The set of drawings, as shapes on A1 sheets. The PDF and the DXF file show the same sheets."""

from ubeam_report.documents.drawing.beam_bars import beam_bars_sheet
from ubeam_report.documents.drawing.beam_end import beam_end_sheet
from ubeam_report.documents.drawing.beam_geometry import beam_sheet
from ubeam_report.documents.drawing.bearings import bearings_sheet
from ubeam_report.documents.drawing.frame import framed
from ubeam_report.documents.drawing.general import general_arrangement
from ubeam_report.documents.drawing.prestress import prestress_sheets
from ubeam_report.documents.drawing.schedule import schedule_sheets
from ubeam_report.documents.drawing.sheet import Sheet
from ubeam_report.documents.drawing.slab_details import slab_details_sheet
from ubeam_report.documents.drawing.slab_plans import slab_plan_sheets
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.result import Result

__all__ = ["Sheet", "sheets_of"]


def sheets_of(result: Result) -> tuple[Sheet, ...]:
    """Return every sheet of a deck, in the project's language."""
    subject = Subject(result)
    drafts = [
        general_arrangement(subject),
        beam_sheet(subject),
        *prestress_sheets(subject),
        beam_bars_sheet(subject),
        beam_end_sheet(subject),
        *slab_plan_sheets(subject),
        slab_details_sheet(subject),
        bearings_sheet(subject),
        *schedule_sheets(subject),
    ]
    return tuple(framed(subject, draft, number, len(drafts)) for number, draft in enumerate(drafts, start=1))
