"""The decks whose drawings are tested, each made once, and what a draughtsman looks for on a sheet."""

import tempfile
from functools import cache
from itertools import combinations
from pathlib import Path

import shapely
import yaml

from ubeam_report.documents.drawing import sheets_of
from ubeam_report.documents.drawing.frame import BORDER
from ubeam_report.documents.drawing.lettering import box_of
from ubeam_report.documents.drawing.placing import label_of
from ubeam_report.documents.drawing.shapes import Circle
from ubeam_report.inputs.load import load_project
from ubeam_report.result import checked

BEAM = {
    "beam_depth_m": 1.3,
    "bottom_width_m": 1.4,
    "bottom_thickness_m": 0.22,
    "web_thickness_m": 0.16,
    "top_flange_width_m": 0.4,
    "top_flange_thickness_m": 0.18,
    "slab_thickness_m": 0.305,
    "beam_spacing_m": 3.6,
    "beam_fck_mpa": 50,
    "slab_fck_mpa": 35,
    "strand_rows": [
        {"height_m": 0.06, "count": 19},
        {"height_m": 0.06, "count": 4, "sleeve_m": 1.5},
        {"height_m": 0.11, "count": 6},
        {"height_m": 0.11, "count": 2, "sleeve_m": 3.25},
        {"height_m": 1.22, "count": 2},
    ],
    "reinforcement": {"slab_cantilever_extra": "Ø10/200"},
}
DECKS = {
    "square": ("en", {"span_m": 21, "width_m": 7.4, "beams": 2, "spans": 3}),
    "skew": ("es", {"span_m": 21, "width_m": 7.4, "beams": 2, "skew_deg": 40, "footway_width_m": 0.8}),
    "seven": ("es", {"span_m": 14, "width_m": 24.6, "beams": 7}),
}
TITLE_BLOCK_TOP = 54.0


@cache
def result_of(name):
    language, deck = DECKS[name]
    document = {
        "format": 1,
        "project": {"name": "Paso del Ñ", "reference": "R-7", "date": "2026-03-05", "language": language},
        "codes": {"concrete": "Código Estructural", "actions": "IAP-11"},
        "deck": {"overhang_m": 0.6, "diaphragm_m": 0.55, **deck},
        "construction": {"lifting_point_m": 0.9, "jacking_stress_mpa": 1350},
        "design": BEAM,
    }
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "bridge.yaml"
        file.write_text(yaml.safe_dump(document), encoding="utf-8")
        project = load_project(file)
    return checked(project, project.design)


@cache
def drawn(name):
    return sheets_of(result_of(name))


def texts_of(sheet):
    """Each text of a sheet with its box on the paper."""
    groups = [(placed.panel.shapes, placed.shift) for placed in sheet.panels] + [(sheet.title_block, (0, 0))]
    return [
        (text.text, shapely.Polygon(box_of(text) + shift))
        for shapes, shift in groups
        for text in map(label_of, shapes)
        if text and text.text
    ]


def overlaps(sheet):
    """The pairs of texts that touch, and the texts that the ring of another mark runs through."""
    words, boxes = zip(*texts_of(sheet), strict=True)
    tree = shapely.STRtree(boxes)
    found = [(words[a], words[b]) for a, b in tree.query(boxes, "intersects").T if a < b]
    for placed in sheet.panels:
        for ring in placed.panel.shapes:
            if isinstance(ring, Circle) and ring.layer == "marks" and ring.radius > 2:
                centre = shapely.Point(ring.centre[0] + placed.shift[0], ring.centre[1] + placed.shift[1])
                touched = tree.query(centre.buffer(ring.radius), "intersects")
                found += [("ring", words[index]) for index in touched if not boxes[index].contains(centre)]
    return found


def misplaced(sheet):
    """The views and tables that leave the border, reach into the title block, or lie on one another."""
    inside = shapely.box(BORDER[0], TITLE_BLOCK_TOP, *BORDER[2:])
    boxes = [
        (one.panel.title, shapely.box(*one.at, one.at[0] + one.panel.size[0], one.at[1] + one.panel.size[1]))
        for one in sheet.panels
    ]
    found = [title for title, box in boxes if not inside.contains(box)]
    return found + [(a, b) for (a, first), (b, second) in combinations(boxes, 2) if first.intersects(second)]
