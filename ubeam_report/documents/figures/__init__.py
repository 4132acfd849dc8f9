"""The drawings and plots of the report. They show results and compute none."""

from collections.abc import Callable
from functools import partial

from matplotlib.figure import Figure

from ubeam_report.documents.figures.along_span import ENVELOPES, envelope, prestress, stresses
from ubeam_report.documents.figures.alternatives import alternatives
from ubeam_report.documents.figures.beam import beam_section, flange_detail, sections_compared
from ubeam_report.documents.figures.deck import deck_section, slab_bars
from ubeam_report.documents.figures.half_span import elevation
from ubeam_report.documents.figures.money import cost, waterfall
from ubeam_report.documents.figures.plans import grillage, load_positions
from ubeam_report.documents.figures.progress import camber, convergence
from ubeam_report.documents.figures.style import render
from ubeam_report.documents.figures.walls import beam_walls
from ubeam_report.documents.language import Language
from ubeam_report.result import Result


def figures(result: Result, language: Language) -> dict[str, str]:
    """SVG text by name, each as wide as the report's text and at its true size."""
    return {name: render(name, partial(draw, language)) for name, draw in drawers(result).items()}


def drawers(result: Result) -> dict[str, Callable[[Language], Figure]]:
    """What draws each figure that the result has."""
    verification, currency = result.verification, result.estimate.currency
    of_design = (
        deck_section,
        beam_section,
        flange_detail,
        elevation,
        slab_bars,
        grillage,
        load_positions,
        stresses,
        prestress,
        camber,
    )
    found: dict[str, Callable[[Language], Figure]] = {
        **{draw.__name__: partial(draw, verification) for draw in of_design},
        **{name: partial(envelope, name, verification) for name in ENVELOPES},
        "cost": partial(cost, result.estimate),
    }
    if verification.design.mould:
        found["beam_walls"] = partial(beam_walls, verification)
    if result.as_built:
        found["sections_compared"] = partial(sections_compared, result.as_built[0], verification)
    if result.search:
        found["convergence"] = partial(convergence, result.search, result.project.search.objective, currency)
    if len(result.alternatives) > 1:
        found["alternatives"] = partial(alternatives, result.project, result.alternatives)
    if result.comparison:
        found["waterfall"] = partial(waterfall, result.comparison, currency)
    return found
