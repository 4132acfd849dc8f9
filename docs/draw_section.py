"""Draw docs/section.svg from the program's own outline: python docs/draw_section.py"""

from pathlib import Path

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure

from ubeam_report.inputs.load import load_project
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.model.profile import polygon
from ubeam_report.resources import EXAMPLES

# Stout walls, so that each dimension has room.
DESIGN = {
    "beam_depth_m": 1.4,
    "bottom_width_m": 1.6,
    "bottom_thickness_m": 0.22,
    "web_thickness_m": 0.18,
    "top_flange_width_m": 0.6,
    "top_flange_thickness_m": 0.16,
    "slab_thickness_m": 0.25,
    "beam_spacing_m": 5.8,
    "bottom_strands": 70,
    "top_strands": 4,
    "sleeved_segments": [0, 0],
}
INK, BEAM, SLAB, STRAND = "#222222", "#d5dbe1", "#eef1f4", "#b3261e"


def dimension(axes, start, end, shift, text):
    """Draw the dimension between two points, moved aside by `shift` (mm)."""
    start, end, shift = (np.array(one, dtype=float) for one in (start, end, shift))
    for point in (start, end):
        axes.plot(*np.transpose([point, point + 1.12 * shift]), color=INK, lw=0.4)
    axes.plot(*np.transpose([start + shift, end + shift]), color=INK, lw=0.6, marker=(2, 0, -45), ms=6)
    side = np.sign(shift)
    place = {
        "ha": ("right", "center", "left")[int(side[0]) + 1],
        "va": ("top", "center", "bottom")[int(side[1]) + 1],
    }
    axes.annotate(text, (start + end) / 2 + shift, 3 * side, textcoords="offset points", **place)


def label(axes, point, at, text):
    axes.annotate(text, point, at, va="center", arrowprops={"arrowstyle": "-", "lw": 0.5, "color": INK})


def draw_deck(axes, outline, width, depth, slab, spacing):
    for axis in (-spacing / 2, spacing / 2):
        axes.fill(outline[:, 0] + axis, outline[:, 1], fc=BEAM, ec=INK, lw=0.7)
        axes.plot([axis, axis], [-100, depth + slab + 100], color=INK, lw=0.4, ls="-.")
    edge = width / 2
    axes.fill([-edge, edge, edge, -edge], [depth, depth, depth + slab, depth + slab], fc=SLAB, ec=INK, lw=0.7)
    dimension(axes, (-edge, depth + slab), (edge, depth + slab), (0, 400), "width")
    dimension(axes, (-spacing / 2, 0), (spacing / 2, 0), (0, -400), "Sv")
    dimension(axes, (edge, depth), (edge, depth + slab), (300, 0), "e4")
    for y, text in ((-edge + 800, "cantilever"), (0, "panel")):
        axes.text(y, depth - 120, text, ha="center", va="top", style="italic")
    axes.text(-spacing / 2, depth / 2, "cell", ha="center", style="italic", backgroundcolor="white")


def draw_beam(axes, outline, geometry):
    profile = geometry.profile
    depth, soffit, floor, flange, thickness, offset, seat, web = (
        getattr(profile, name).item()
        for name in (
            *("depth", "soffit_width", "floor_thickness", "flange_width", "flange_thickness"),
            *("flange_offset", "seat", "web_thickness"),
        )
    )
    axes.fill(*outline.T, fc=BEAM, ec=INK, lw=0.9)
    tip = offset + flange / 2
    dimension(axes, (-soffit / 2, 0), (soffit / 2, 0), (0, -140), "b1")
    dimension(axes, (-tip, 0), (-tip, depth), (-160, 0), "h1")
    axes.plot([-tip, -soffit / 2], [0, 0], color=INK, lw=0.4)
    dimension(axes, (soffit / 2, 0), (soffit / 2, floor), (260, 0), "e1")
    dimension(axes, (tip - flange, depth), (tip, depth), (0, 130), "b3")
    dimension(axes, (tip, depth - thickness), (tip, depth), (120, 0), "e3")
    dimension(axes, (-offset - seat / 2, depth), (-offset + seat / 2, depth), (0, 130), "seat")
    middle = np.array([profile.web_centre(depth / 2).item(), depth / 2])
    square = np.array([1, -profile.batter.item()]) * profile.sine.item() * web / 2
    axes.annotate(
        "",
        middle - square,
        middle + square,
        arrowprops={"arrowstyle": "<->", "lw": 0.6, "shrinkA": 0, "shrinkB": 0},
    )
    axes.text(*(middle + 1.4 * square), "e2", va="center")
    strands = geometry.strands
    widest = strands.count.max()
    for height, count in zip(strands.height[0], strands.count[0], strict=True):
        if height < depth / 2:
            across = 50 * (np.linspace(0, widest - 1, int(count)).round() - (widest - 1) / 2)
        else:
            across = np.add.outer(
                [-offset, offset], 50 * (np.arange(count / 2) - (count / 2 - 1) / 2)
            ).ravel()
        axes.plot(across, np.full_like(across, height), "o", ms=2, color=STRAND)
    label(axes, (-100, strands.height[0, 2]), (-430, 560), "strands on a 50 mm grid")
    label(axes, (-offset + 25, depth - thickness / 2), (-430, 1130), "top strands")
    label(axes, (-soffit / 2 + 210, floor + 25), (-560, 400), "haunch")


def main():
    project = load_project(EXAMPLES / "paper-25m", {f"design.{key}": value for key, value in DESIGN.items()})
    geometry = geometry_of_design(project, project.design)
    outline, values = polygon(geometry.profile), project.design.values
    with mpl.rc_context({"font.size": 10, "svg.fonttype": "none", "svg.hashsalt": "section"}):
        figure = Figure(figsize=(7.5, 6), layout="constrained")
        deck, beam = figure.subplots(2, height_ratios=(1, 2.1))
        sizes = (values[name] for name in ("beam_depth", "slab_thickness", "beam_spacing"))
        draw_deck(deck, outline, project.bridge.width, *sizes)
        draw_beam(beam, outline, geometry)
        for axes in (deck, beam):
            axes.set_aspect("equal")
            axes.set_axis_off()
        figure.savefig(Path(__file__).with_name("section.svg"), metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
