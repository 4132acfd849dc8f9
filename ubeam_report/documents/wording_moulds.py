"""The words for a design's mould, and for the changes that may mend a search which found nothing."""

from ubeam_report.documents.language import Language
from ubeam_report.model.design import Design
from ubeam_report.search.outcome import SearchOutcome


def mould_lines(design: Design, language: Language) -> list[str]:
    """Return a line that names the design's size and its thickenings; no line for any other outline."""
    if not (design.mould and design.mould.size.name):
        return []
    added = [
        language.text(f"mould.thicker_{wall}", mm=language.number(more))
        for wall, more in vars(design.mould.thickening).items()
        if more
    ]
    return [", ".join([language.text("mould.size", name=design.mould.size.name), *added])]


def remedy_lines(search: SearchOutcome, language: Language) -> list[str]:
    """Return a heading and a line for each change that was found to help; none for a feasible search."""
    if search.feasible or search.remedies is None:
        return []
    if not search.remedies:
        return [language.text("remedy.none")]
    lines = (
        f"  {one.key}: {one.value}  ({language.text(f'remedy.{one.effect}')})" for one in search.remedies
    )
    return [language.text("remedy.heading"), *lines]
