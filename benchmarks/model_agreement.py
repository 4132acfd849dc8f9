"""The design model over the shell model, demand by demand, on random decks.

    python -m benchmarks.model_agreement [DECKS]

A ratio under 1 is on the unsafe side, where the audit governs. One far over 1 wastes material.
"""

import sys
from collections import defaultdict
from itertools import product

import numpy as np
from threadpoolctl import threadpool_limits

from tests.references.decks import CODES, analysis_of, project_with
from ubeam_report.checks.audit_effects import compared_effects
from ubeam_report.solvers.shell.response import shell_effects

DECKS = 32
KINDS = tuple(product(("square", "skewed"), (2, 1)))  # with the bearings under each beam end
# A ratio of two small moments across the deck says nothing: the least steel carries them.
LEAST_COMPARED = {"ultimate": 15e3, "fatigue": 5e3}  # N·mm/mm


def random_deck(number):
    """Return the kind of a deck with the proportions of practice, and its analysis by the design model."""
    draw = np.random.default_rng(number)
    kind = plan, bearings = KINDS[number % len(KINDS)]
    beams = int(draw.choice([2, 2, 2, 3, 4]))
    span = draw.uniform(16, 42)
    share = draw.uniform(4.2, 6.2) if beams == 2 else draw.uniform(3.8, 5.2)
    deck = {
        "deck.span_m": round(span, 1),
        "deck.width_m": round(beams * share, 1),
        "deck.beams": beams,
        "deck.skew_deg": round(draw.uniform(15, 45)) if plan == "skewed" else 0,
        "deck.footway_width_m": float(draw.choice([0, 1.2])),
        "bearings.per_beam_end": bearings,
    }
    return kind, analysis_of(
        project_with(CODES[number % len(CODES)], deck),
        beam_depth=round(1000 * span / draw.uniform(14, 19), -1),
        bottom_width=round(share * draw.uniform(270, 360), -1),
        web_thickness=round(draw.uniform(130, 190), -1),
        slab_thickness=round(draw.uniform(220, 320), -1),
        beam_spacing=round(share * draw.uniform(880, 1050), -1),
        bottom_strands=40,
    )


def ratios(project, design_model, shell):
    """Yield the name of each demand, and the design model's value over the shell's."""
    traffic = project.traffic
    weights = {"ultimate": (traffic.gamma_permanent, traffic.gamma_traffic, 0), "fatigue": (0, 0, 1)}
    for effect, (state, factors) in product(compared_effects(design_model, shell), weights.items()):
        ours, theirs = np.dot(factors, effect.design_model), np.dot(factors, effect.shell)
        if theirs > (0 if effect.zone == "deck" else LEAST_COMPARED[state]):
            yield (state, effect.zone, effect.name), ours / theirs


def table(found):
    """Return a Markdown table of the least, the median and the greatest ratio of each demand."""
    rows = [["State", "Zone", "Demand", *(f"{plan}, {count} an end" for plan, count in KINDS)], ["---"] * 7]
    for demand, by_kind in sorted(found.items(), key=lambda item: item[0][0] != "ultimate"):
        spreads = (np.percentile(by_kind[kind], [0, 50, 100]) if by_kind[kind] else () for kind in KINDS)
        rows.append([*demand, *(", ".join(f"{ratio:.2f}" for ratio in spread) for spread in spreads)])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def main(decks):
    found = defaultdict(lambda: defaultdict(list))
    for number in range(decks):
        kind, analysis = random_deck(number)
        shell = shell_effects(analysis.project, analysis.geometry).response(analysis.response)
        for demand, ratio in ratios(analysis.project, analysis.response, shell):
            found[demand][kind].append(ratio)
    print(table(found))


if __name__ == "__main__":
    with threadpool_limits(1):
        main(int(sys.argv[1]) if sys.argv[1:] else DECKS)
