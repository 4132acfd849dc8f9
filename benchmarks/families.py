"""The search over a family of moulds against trying every design, and the time that strand rows cost.

python -m benchmarks.families
"""

import time
from unittest.mock import patch

import numpy as np
from threadpoolctl import threadpool_limits

from ubeam_report.inputs.load import project_from_document
from ubeam_report.model.debonding import RULE
from ubeam_report.search import exhaustive
from ubeam_report.search.audited import audited_search
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.space import space_of

DECK = {
    "codes": {"concrete": "Código Estructural", "actions": "IAP-11"},
    "deck": {"span_m": 28, "width_m": 11},
}
SMALL_FAMILY = {
    "size": ["A-160", "A-180", "A-200"],
    "web_thickness_m": {"max": 0.2},
    "bottom_thickness_m": {"max": 0.2},
    "slab_thickness_m": 0.3,
    "beam_spacing_m": 5.6,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 35,
    "bottom_strands": {"min": 40, "max": 70},
    "top_strands": {"min": 4, "max": 12},
    "sleeved_segments": {"max": 5},
}
SEEDS = (1, 2, 3)
BATCH = 500
REPEATS = 3


def against_every_design():
    """Print the best of all designs, and what the memetic algorithm finds without trying them all."""

    def searched(seed):
        changes = {"mould": "artesa", "search.limits": SMALL_FAMILY, "search.seed": seed}
        outcome = audited_search(project_from_document(DECK, changes), relax_limits=False)
        size, strands = outcome.design.mould.size.name, outcome.design.values["bottom_strands"]
        effort = f"{outcome.evaluations:,} verified, {'proved' if outcome.exhaustive else 'not proved'}"
        return f"{outcome.objective:,.2f}, {size}, {strands:g} strands, {effort}"

    print("every design:", searched(1))
    with patch.object(exhaustive, "FEW_DESIGNS", 0):
        for seed in SEEDS:
            print(f"seed {seed}:", searched(seed))


def time_of_rows():
    """Print the time to verify a batch, over that of the free outline with whole layers sleeved."""
    cases = {
        "free outline, whole layers": {"practice.switched_off": [RULE]},
        "free outline, staggered sleeves": {},
        "family, staggered sleeves": {"mould": "artesa"},
    }
    near = {"beam_depth_m": {"min": 1.6, "max": 2}, "bottom_width_m": {"min": 1.6, "max": 1.8}}
    near |= {"bottom_strands": {"min": 45, "max": 75}, "slab_thickness_m": {"min": 0.28, "max": 0.34}}
    near |= {"web_thickness_m": {"min": 0.16, "max": 0.22}, "bottom_thickness_m": {"min": 0.2, "max": 0.25}}
    near |= {"top_flange_width_m": {"min": 0.45, "max": 0.6}, "top_flange_thickness_m": 0.15}
    seconds = {}
    for name, changes in cases.items():
        project = project_from_document(DECK, {"search.limits": near, **changes})
        space = space_of(project)
        designs = space.designs(space.random(np.random.default_rng(1), BATCH))
        times = []
        for _ in range(REPEATS):
            started = time.process_time()
            Evaluator(project).evaluate(designs)
            times.append(time.process_time() - started)
        seconds[name] = min(times)
        print(f"{name}: {seconds[name] / next(iter(seconds.values())):.2f}")


if __name__ == "__main__":
    with threadpool_limits(1):
        time_of_rows()
        against_every_design()
