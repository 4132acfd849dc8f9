"""A deck that passes everything, and a way to describe a change that makes it fail."""

from dataclasses import dataclass, field

from tests.references.decks import design_of, project_with

SOUND = {
    "beam_depth": 2000,
    "web_thickness": 220,
    "slab_thickness": 330,
    "beam_fck": 60,
    "slab_fck": 45,
    "top_strands": 12,
    "sleeved_layer_2": 1,
    "sleeved_layer_3": 2,
}
SOUND_BARS = {
    "web_links": (20, 125),
    "web_skin_bars": (8, 80),
    "top_flange_bars": (16, 12),
    "bottom_flange_bars": (16, 16),
    "end_splitting_bars": (20, 12),
    "end_tie_bars": (20, 32),
    "slab_top_longitudinal": (16, 150),
    "slab_bottom_longitudinal": (16, 150),
}
# The Eurocode's flat strut pulls hard at the bearing, so the strands need more length behind it.
SOUND_PROJECT = {"deck.overhang_m": 0.8}
LIGHTEST = (6, 300)
EN = "EN 1992-2"


@dataclass(frozen=True, eq=False)
class Fault:
    """`fails` lists the checks that it must fail; it may fail others too."""

    name: str
    fails: str
    design: dict = field(default_factory=dict)
    bars: dict = field(default_factory=dict)
    project: dict = field(default_factory=dict)
    code: str = "EHE-08"

    def applied(self):
        project = project_with(self.code, SOUND_PROJECT | self.project)
        return project, design_of(project, SOUND_BARS | self.bars, **SOUND | self.design)
