"""The slab's ultimate moments by the design model, against those of the shell model."""

import pytest

from tests.references.decks import design_of, project_with
from ubeam_report.loads.local_combinations import LocalCombinations
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.solvers.design_model import response_of
from ubeam_report.solvers.shell.response import shell_effects

DECK = {
    "deck.span_m": 28,
    "deck.width_m": 11,
    "bearings.pad": {"along_mm": 300, "across_mm": 500, "layers": 3, "layer_mm": 12},
}
# The bands are those that docs/transverse.md states. Near the ends the design model rests on a mirror image
# and on fitted factors, and the shell's own checks cover what it misses.
IN_SPAN, NEAR_ENDS = (0.95, 1.15), (0.7, 1.3)


@pytest.mark.parametrize(
    "changes",
    [{}, {"deck.skew_deg": 30}, {"bearings.per_beam_end": 1}],
    ids=["square", "skew", "one bearing"],
)
def test_the_two_models_agree(changes):
    project = project_with("Código Estructural", DECK | changes)
    design = design_of(project, slab_thickness=250)
    project = project.for_design(design)
    geometry = geometry_of_design(project, design)
    response = response_of(project, geometry)
    ours, shell = response.local, shell_effects(project, geometry).response(response).local
    ultimate = LocalCombinations(project.traffic).local_moment

    def ratios(first, second, name):
        return (ultimate(getattr(first, name)) / ultimate(getattr(second, name)))[0]

    for name in ("cantilever", "hogging", "sagging", "longitudinal"):
        end_zone, span = ratios(ours, shell, name)
        assert IN_SPAN[0] < span < IN_SPAN[1], name
        # On a square deck nothing stands for the twist that adds to the moment along the span.
        least = 0.6 if name == "longitudinal" else NEAR_ENDS[0]
        assert least < end_zone < NEAR_ENDS[1], name
    for name in ("cantilever", "hogging", "sagging"):
        assert NEAR_ENDS[0] < ratios(ours.free_end, shell.free_end, name).item() < NEAR_ENDS[1], name
