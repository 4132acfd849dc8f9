"""The evaluator's speed, against PyNiteFEA for the grillage and structuralcodes for the sections.

    python -m benchmarks.evaluator

The baseline does less than the evaluator: 25 load cases in place of whole envelopes, the ultimate moments at
11 nodes, and nothing else. It is also handed the stiffnesses and the prestress.
"""

import time
from statistics import median

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.best_known import SPANS, project_at
from tests.references.decks import analysis_of
from tests.references.pynite_grillage import AssembledGrillage
from tests.references.section_solver import ultimate_moment
from ubeam_report.arrays import take
from ubeam_report.mechanics.flexure import resistance
from ubeam_report.model.bars import bars_of
from ubeam_report.model.bridge import SEGMENTS
from ubeam_report.search.evaluator import Evaluator
from ubeam_report.search.space import space_of

REPEATS = 3
BATCH = 200  # about what the search sends at once


def cpu_seconds(work, *arguments):
    started = time.process_time()
    found = work(*arguments)
    return time.process_time() - started, found


def load_cases(bridge):
    """Return a vehicle at two places across on each node of a half span, and three spread loads."""
    left, right = bridge.carriageway
    vehicles = [
        [(node * bridge.segment + 1, y + wheel, 300e3) for wheel in (-1000, 1000)]
        for node in range(SEGMENTS // 2 + 1)
        for y in (left + 1500, 0.0)
    ]
    lines = ((left / 2,), (right / 2,), (left, right))
    return vehicles + [
        [((bar + 0.5) * bridge.segment, y, 1e4) for bar in range(SEGMENTS) for y in ys] for ys in lines
    ]


def baseline(analysis):
    """Return the composite section's ultimate moment at the last node, which is midspan."""
    bridge = analysis.project.bridge
    AssembledGrillage.of(analysis).solve(load_cases(bridge))
    nodes = [
        int(np.abs(analysis.stations.from_bearing[0] - n * bridge.segment).argmin())
        for n in range(SEGMENTS // 2 + 1)
    ]
    moments = [
        ultimate_moment(analysis, 0, n, composite=composite) for composite in (False, True) for n in nodes
    ]
    return moments[-1].moment


def main():
    print("span | verified/s | sized/s | batch of one, ms | baseline, s | ratio | our moment over theirs")
    for span in SPANS:
        project = project_at(span)
        space = space_of(project)
        evaluator = Evaluator(project)
        # Designs scattered around the published one. None is cached, pruned or shares work with another.
        scatter = np.random.default_rng(span).integers(-4, 5, (BATCH, len(space.low)))
        designs = space.designs(space.confined(space.nearest(project.design.values) + scatter))
        bars = bars_of(evaluator.evaluate(designs).choices)
        verified, sized, single = (
            median(cpu_seconds(evaluator.evaluate, *batch)[0] for _ in range(REPEATS))
            for batch in ((designs, bars), (designs,), take((designs, bars), slice(0, 1)))
        )
        analysis = analysis_of(project, take(designs, slice(0, 1)))
        theirs, moment = cpu_seconds(baseline, analysis)
        rates = (f"{BATCH / seconds:,.0f}" for seconds in (verified, sized))
        agreement = resistance(analysis, composite=True).moment[0, -1] / moment
        figures = (
            f"{1000 * single:.0f}",
            f"{theirs:.1f}",
            f"{theirs * BATCH / verified:,.0f}",
            f"{agreement:.3f}",
        )
        print(span, *rates, *figures, sep=" | ", flush=True)


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
