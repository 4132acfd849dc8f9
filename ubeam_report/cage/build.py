"""Builds the cage of one design: the beam's steel in the order in which it is fixed, and then the slab's."""

from dataclasses import replace

import numpy as np

from ubeam_report.arrays import Array
from ubeam_report.cage import beam_ends, diaphragm, links, section, slab, slab_ends
from ubeam_report.cage.concrete import concrete_of
from ubeam_report.cage.layout import Layout
from ubeam_report.cage.lines import segments_of
from ubeam_report.cage.pieces import Laid
from ubeam_report.cage.space import Space
from ubeam_report.mechanics.geometry import geometry_of_design
from ubeam_report.mechanics.strand_places import strand_places
from ubeam_report.model.bars import BAR_GROUPS, mandrel
from ubeam_report.model.cage import BarMark, Cage, Piece, Run, Strand
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project

_SCHEDULE_ORDER = sorted(BAR_GROUPS, key=lambda name: ("beam", "end", "slab").index(BAR_GROUPS[name].part))


def cage_of(project: Project, design: Design) -> Cage:
    """Return every strand and bar of a design in its place, in mm.

    A bar that finds no free place takes the least bad one, so a design that fails still has a cage.
    """
    project = project.for_design(design)
    geometry = geometry_of_design(project, design)
    concrete = concrete_of(project, geometry)
    beam = Layout(project, geometry, design, concrete, Space())
    strands = _fix_beam(beam)
    deck = replace(beam, space=Space(concrete.slab.lean), laid=[])
    _fix_slab(deck, beam)
    return Cage(
        concrete, strands, project.concrete.steel.strand_diameter, _marks(design, beam.laid + deck.laid)
    )


def _fix_beam(layout: Layout) -> tuple[Strand, ...]:
    """The strands of a top flange give way to the hairpins, unless the mould's holes fix them."""
    rows, profile = strand_places(layout.project, layout.geometry), layout.geometry.profile
    points = np.vstack([np.empty((0, 2)), *(row.points for row in rows)])
    sleeves = [row.sleeve for row in rows for _ in row.points]
    free = (points[:, 1] >= profile.eaves.item()) & (not (profile.moulds and profile.moulds.of(0).size.holes))
    links.floor_links(layout)
    links.hairpins(layout, points[~free])
    links.top_links(layout)
    seen = section.Section(layout, points[~free])
    points[free] = section.top_strands(layout, seen, points[free])
    beam = layout.concrete.beam
    strands = tuple(
        Strand(number, y, z, beam.start + beam.lean * y, beam.end + beam.lean * y, sleeves[index])
        for number, index in enumerate(np.lexsort((-points[:, 0], points[:, 1])).tolist(), start=1)
        for y, z in [points[index].tolist()]
    )
    layout.space.add(strand_lines(strands), layout.project.concrete.steel.strand_diameter)
    section.floor_bars(layout, seen)
    section.flange_bars(layout, seen)
    beam_ends.splitting_bars(layout)
    beam_ends.end_ties(layout)
    before = len(layout.laid)
    diaphragm.diaphragm_bars(layout)
    seen.shade(layout.laid[before:])
    section.skin_bars(layout, seen)
    return strands


def strand_lines(strands: tuple[Strand, ...]) -> Array:
    """Return the two ends of each strand, shape (strands, 2, 3), in mm."""
    return np.array([[(x, one.y, one.z) for x in (one.start, one.end)] for one in strands]).reshape(-1, 2, 3)


def _fix_slab(layout: Layout, beam: Layout) -> None:
    """The slab's bars pass between the beam's loops where a straight bar can."""
    loops, origins = _loops(beam), layout.concrete.beam_origins
    if not layout.lean:  # all beams have their loops in line
        for rods, diameter in loops:
            layout.space.add(rods + origins[0], diameter, loose=True)
    slab.transverse_bars(layout)
    for rods, diameter in loops:  # a longitudinal bar that passes one loop of a zone passes them all
        layout.space.add(rods[:1] + origins[:, None, None], diameter, loose=True)
    slab.longitudinal_bars(layout)
    slab_ends.corner_bars(layout)
    slab_ends.end_links(layout)


def _loops(beam: Layout) -> list[tuple[Array, float]]:
    """The rods (links, segments, 2, 3) of each set of links that rise into the slab, and their diameter."""
    loops = []
    for laid in beam.laid:
        if laid.group in (links.WEB, links.TOP):
            diameter = beam.choice(laid.group, laid.zone).diameter
            rods = segments_of(laid.lines, diameter)
            loops.append(
                (rods[:, rods[0, ..., 2].max(axis=1) > beam.geometry.profile.depth.item()], diameter)
            )
    return loops


def _marks(design: Design, laid: list[Laid]) -> tuple[BarMark, ...]:
    """A mark gathers the like pieces of one group and zone."""
    like: dict[tuple[str, int, Piece], list[Array]] = {}
    for one in sorted(laid, key=lambda one: (_SCHEDULE_ORDER.index(one.group), one.zone)):
        like.setdefault((one.group, one.zone, one.piece), []).extend(one.lines)
    marks = []
    for number, ((group, zone, piece), lines) in enumerate(like.items(), start=1):
        bars = design.bars[group][zone]
        bend = mandrel(bars.diameter).item() * bars.diameter
        place = zone if BAR_GROUPS[group].zones > 1 else None
        marks.append(BarMark(number, group, place, bars, piece, bend, _runs(lines)))
    return tuple(marks)


def _runs(lines: list[Array]) -> tuple[Run, ...]:
    """A run gathers parallel copies of a line, in order along the span and across it."""
    parallel: dict[bytes, list[Array]] = {}
    for line in lines:
        parallel.setdefault(((line - line[0]).round(2) + 0.0).tobytes(), []).append(line)
    runs = []
    for copies in parallel.values():
        starts = np.array([line[0] for line in copies])
        order = np.lexsort(starts.T[::-1])
        runs.append(Run(copies[order[0]], starts[order] - starts[order[0]]))
    return tuple(runs)
