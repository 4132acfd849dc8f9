"""Print the design model's demands over those of the finite strips, for seeded random decks.

Run `python benchmarks/model_agreement.py [DECKS]`. docs/transverse.md quotes the result for 150 decks.
"""

import sys
from collections.abc import Mapping

import numpy as np

from ubeam_report.inputs.load import project_from_document
from ubeam_report.mechanics.demand_factors import LOCAL_DEMANDS
from ubeam_report.mechanics.geometry import Geometry, geometry_of
from ubeam_report.mechanics.sections import sections_of
from ubeam_report.model.project import Project
from ubeam_report.model.variables import VARIABLES, Designs
from ubeam_report.solvers.grillage.positions import vehicle_moment
from ubeam_report.solvers.strips import strip_response
from ubeam_report.solvers.transverse import local_effects

Ranges = Mapping[str, tuple[float, float]]

# In mm, but for the depth, a share of the span, and the spacing, a share of the width per beam.
LIKELY_OPTIMA: Ranges = {
    "width_per_beam": (3400, 7000),
    "beam_depth": (1 / 20, 1 / 14),
    "bottom_width": (1200, 2400),
    "bottom_thickness": (150, 250),
    "web_thickness": (100, 160),
    "top_flange_width": (250, 600),
    "top_flange_thickness": (100, 220),
    "slab_thickness": (180, 300),
    "beam_spacing": (0.85, 1.1),
}
WHOLE_RANGES: Ranges = {
    "width_per_beam": (2000, 8000),
    "beam_depth": (1 / 35, 1 / 14),
    "bottom_width": (500, 2400),
    "bottom_thickness": (150, 500),
    "web_thickness": (100, 500),
    "top_flange_width": (150, 1000),
    "top_flange_thickness": (100, 500),
    "slab_thickness": (120, 470),
    "beam_spacing": (0.66, 1.16),
}
CODES = (("EHE-08", "IAP-98"), ("Código Estructural", "IAP-11"), ("EN 1992-2", "EN 1991-2"))
SMALL_MOMENT = 10_000  # N·mm/mm: below it a ratio says little, and the difference is shown instead


def random_deck(ranges: Ranges, seed: int) -> tuple[Project, Geometry]:
    """A deck of any span, width, number of beams and traffic model, whose beams fit under it."""
    generator = np.random.default_rng(seed)
    while True:
        span, width, beams = generator.uniform(12, 45), generator.uniform(7, 24), generator.integers(2, 7)
        values = {name: generator.uniform(*limits) for name, limits in ranges.items()}
        low, high = ranges["width_per_beam"]
        if not low < 1000 * width / beams < high:
            continue
        left, right = generator.choice([0.0, 0.0, 1.0, 2.0], 2).tolist() if width > 9.5 else (0.0, 0.0)
        deck = {"span_m": round(span, 2), "width_m": round(width, 1), "beams": int(beams)}
        project = project_from_document(
            {
                "codes": dict(zip(("concrete", "actions"), CODES[seed % len(CODES)], strict=True)),
                "deck": {**deck, "footway_width_m": {"left": left, "right": right}},
            }
        )
        values["beam_depth"] *= 1000 * span
        values["beam_spacing"] *= 1000 * width / beams
        values |= {"beam_fck": generator.uniform(35, 60), "slab_fck": generator.uniform(25, 40)}
        row = [v.step * round(values.get(v.name, 0) / v.step) for v in VARIABLES]
        geometry = geometry_of(project, Designs.from_table(np.array([row])))
        if _fits(project, geometry):
            return project, geometry


def _fits(project: Project, geometry: Geometry) -> bool:
    designs, outline = geometry.designs, geometry.profile
    room = min(designs.beam_spacing.item(), project.bridge.width - 2 * geometry.beam_axes.max())
    hollow = min(outline.web_clear_height.item(), (designs.bottom_width - 2 * outline.web_width).item())
    return bool(outline.overall_width.item() + 100 < room and hollow > 150)


def demands(project: Project, geometry: Geometry) -> dict[str, tuple[float, float]]:
    """Of the design model, then of the strips."""
    local, strips = local_effects(project, geometry), strip_response(project, geometry)
    moment = vehicle_moment(project, geometry, sections_of(project, geometry)).item()
    distortion = local.distortion.item()
    return {
        "beam_moment": (moment, strips.beam_moment),
        "distortion": (distortion, strips.distortion),
        "peak_stress": (moment * distortion, strips.beam_moment * strips.distortion),
        **{name: (getattr(local, name).vehicle[0, 1], getattr(strips, name)) for name in LOCAL_DEMANDS},
    }


def report(title: str, ranges: Ranges, decks: int) -> None:
    results = [demands(*random_deck(ranges, seed)) for seed in range(decks)]
    print(f"\n{title}, {decks} decks\n{'':18} least    5 % median   95 %   most  below 1  difference (kNm/m)")
    for name in results[0]:
        model, strips = np.array([result[name] for result in results]).T
        counted = strips > (SMALL_MOMENT if name in LOCAL_DEMANDS else 0)
        ratios, difference = model[counted] / strips[counted], (model - strips) / 1000
        spread = " ".join(f"{ratio:6.3f}" for ratio in np.percentile(ratios, [0, 5, 50, 95, 100]))
        moments = f"{difference.min():+5.1f} to {difference.max():+5.1f}" if name in LOCAL_DEMANDS else ""
        print(f"{name:17} {spread} {(ratios < 1).sum():4}/{len(ratios):<4} {moments}")


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 150
    report("Near likely optima", LIKELY_OPTIMA, count)
    report("Whole ranges", WHOLE_RANGES, count)
