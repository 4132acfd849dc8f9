"""The 25 m deck of the paper, with so few values that every design can be tried."""

from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES

# 864 designs, of which some pass.
SMALL = {
    "beam_depth_m": [1.43, 1.45, 1.47],
    "bottom_width_m": [1.5, 1.65],
    "bottom_thickness_m": 0.15,
    "web_thickness_m": [0.11, 0.12],
    "top_flange_width_m": 0.3,
    "top_flange_thickness_m": 0.16,
    "slab_thickness_m": [0.25, 0.27],
    "beam_spacing_m": 6.3,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": [25, 30],
    "bottom_strands": [48, 50, 52],
    "top_strands": [4, 6],
    "sleeved_layer_2": [0, 1, 2],
    "sleeved_layer_3": 0,
}


def paper_deck(changes=None, **settings):
    """With the paper's own ranges. `settings` are keys of `search`."""
    search = {f"search.{key}": value for key, value in settings.items()}
    return load_project(EXAMPLES / "paper-25m", {**search, **(changes or {})})


def small_deck(limits=None, changes=None, **settings):
    chosen = {f"search.limits.{key}": value for key, value in {**SMALL, **(limits or {})}.items()}
    return paper_deck({**chosen, **(changes or {})}, **{"population": 12, "generations": 3, **settings})
