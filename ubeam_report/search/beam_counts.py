"""A project whose `deck.beams` is a list stands for one deck with each number of beams."""

from dataclasses import replace

from ubeam_report.inputs.load import project_from_document
from ubeam_report.model.project import Project

_SPACING = "search.limits.beam_spacing_m"


def beam_counts(project: Project) -> tuple[int, ...]:
    """Return the numbers of beams that a search compares, in the project's order."""
    counts = project.document["deck"]["beams"]
    return tuple(counts) if isinstance(counts, list) else (project.bridge.beams,)


def with_beams(project: Project, count: int) -> Project:
    """Return the project with one of its numbers of beams, and the range of spacings that goes with it."""
    if count == project.bridge.beams:
        return project
    without_designs = {
        key: part for key, part in project.document.items() if key not in ("design", "as_built")
    }
    other = project_from_document(without_designs, {"deck.beams": count})
    spacing = next(entry for entry in other.inputs if entry.key == _SPACING)
    limits = {**project.search.limits, "beam_spacing": other.search.limits["beam_spacing"]}
    return replace(
        project,
        bridge=replace(project.bridge, beams=count),
        search=replace(project.search, limits=limits),
        inputs=tuple(replace(e, value=spacing.value) if e.key == _SPACING else e for e in project.inputs),
    )
