"""The set of drawings, as shapes on A1 sheets. The PDF and the DXF file show the same sheets."""

from ubeam_report.documents.drawing.beam_bars import beam_bars
from ubeam_report.documents.drawing.beam_end import beam_end
from ubeam_report.documents.drawing.beam_geometry import beam_geometry
from ubeam_report.documents.drawing.bearings import bearings
from ubeam_report.documents.drawing.frame import framed
from ubeam_report.documents.drawing.general import general_arrangement
from ubeam_report.documents.drawing.prestress import prestress
from ubeam_report.documents.drawing.schedule import schedule
from ubeam_report.documents.drawing.sheet import Sheet
from ubeam_report.documents.drawing.slab_details import slab_details
from ubeam_report.documents.drawing.slab_plans import slab_plans
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.result import Result

__all__ = ["Sheet", "sheets_of"]


def sheets_of(result: Result) -> tuple[Sheet, ...]:
    """Return every sheet of a deck, in the project's language."""
    subject = Subject(result)
    beam = (beam_geometry, prestress, beam_bars, beam_end)
    drafts = [general_arrangement(subject), *(draft(subject) for draft in beam), *slab_plans(subject)]
    drafts += [slab_details(subject), bearings(subject), *schedule(subject)]
    return tuple(framed(subject, draft, number, len(drafts)) for number, draft in enumerate(drafts, start=1))
