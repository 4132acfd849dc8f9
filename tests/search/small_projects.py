"""The 25 m deck of the paper, with so few values that every design can be tried."""

from tests.search.study_support import LIMITS
from ubeam_report.inputs.load import load_project, project_from_document
from ubeam_report.resources import EXAMPLES

# 864 designs, of which some pass.
SMALL = {
    "beam_depth_m": [1.43, 1.45, 1.47],
    "bottom_width_m": [1.5, 1.65],
    "bottom_thickness_m": 0.17,
    "web_thickness_m": [0.14, 0.15],
    "top_flange_width_m": 0.3,
    "top_flange_thickness_m": 0.16,
    "slab_thickness_m": [0.25, 0.27],
    "beam_spacing_m": 6.3,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": [25, 30],
    "bottom_strands": [48, 50, 52],
    "top_strands": [6, 8],
    "sleeved_layer_2": [0, 1, 2],
    "sleeved_layer_3": 0,
}


def paper_deck(changes=None, **settings):
    """With the paper's own ranges. `settings` are keys of `search`."""
    search = {f"search.{key}": value for key, value in settings.items()}
    return load_project(EXAMPLES / "paper-25m", {**search, **(changes or {})})


def small_deck(limits=None, changes=None, **settings):
    chosen = {f"search.limits.{key}": value for key, value in {**SMALL, **(limits or {})}.items()}
    return paper_deck({**chosen, **(changes or {})}, **{"population": 12, "generations": 2, **settings})


def stout_deck(limits=None, changes=None):
    """A 30 m deck of one or two sections with room to spare, for tests that solve the shell."""
    document = {
        "codes": {"concrete": "EHE-08", "actions": "IAP-98"},
        "deck": {"span_m": 30, "width_m": 12},
        "search": {"population": 4, "generations": 1, "limits": LIMITS | (limits or {})},
    }
    return project_from_document(document, changes)


# A stout slab and strong concrete, so that the mould and its strands decide.
SMALL_FAMILY = {
    "size": ["A-140", "A-160", "A-180"],
    "web_thickness_m": {"max": 0.2},
    "bottom_thickness_m": {"max": 0.2},
    "slab_thickness_m": 0.32,
    "beam_spacing_m": 5.4,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 40,
    "bottom_strands": {"min": 40, "max": 64, "step": 4},
    "top_strands": 10,
    "sleeved_segments": [0, 3],
}


def family_deck(changes=None):
    """A 25 m deck on three sizes of a shipped family, each with two webs."""
    document = {
        "codes": {"concrete": "EHE-08", "actions": "IAP-11"},
        "deck": {"span_m": 25, "width_m": 10.5},
        "mould": {"family": "artesa"},
        "search": {"population": 8, "generations": 1, "limits": SMALL_FAMILY},
    }
    return project_from_document(document, changes)
