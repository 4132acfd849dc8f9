"""Work out the results in the reference tables of tests/solvers again, with OpenSees shell elements.

    pip install -e '.[reference]'        # OpenSeesPy also needs the system's libblas3 and liblapack3
    python benchmarks/shell_reference.py [square] [skew]

Each table's columns `deck.*`, `bearings.*` and `design.*` are read, and the others are written. For a new
deck, add a row with those columns filled. The loads are one IAP-98 heavy vehicle, with its wheels 0.5 m clear
of 0.5 m barriers, and 0.09 m of pavement at 23 kN/m³ between them. Units are m and kN.
"""

import csv
import math
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np
from opensees_deck import SLAB, WEB, WEB_ANGLE, Deck

TABLES = Path(__file__).parents[1] / "tests" / "solvers"
INPUTS = ("deck.", "bearings.", "design.")
BARRIER, PAVEMENT, PAVEMENT_WEIGHT = 0.5, 0.09, 23.0
WHEEL, AXLES, WHEEL_LINES, TYRE, CLEARANCE = 100.0, (-1.5, 0.0, 1.5), (-1.0, 1.0), (0.2, 0.6), 0.5
BOTTOM_HAUNCH, BOTTOM_HAUNCH_SLOPE, TOP_HAUNCH, TOP_HAUNCH_SLOPE = 1 / 8, 3.0, 1 / 3, 3.0

Row = Mapping[str, float]


def square_deck(row: Row) -> dict[str, float]:
    """Return the bare beam's properties, and the vehicle's worst moments at midspan on rigid end diaphragms.

    The elements are thin plates, and half the span is meshed. Moments are read from their nodal forces.
    """
    half, thickness = row["deck.span_m"] / 2, row["design.slab_thickness_m"]
    length, width = (side + 2 * PAVEMENT + thickness for side in TYRE)
    near = np.arange(0, 2.2, 0.1)
    from_midspan = np.append(near, np.geomspace(near[-1], half, 14)[1:])
    deck = Deck(row, half - from_midspan[::-1], 0.2, "ShellDKGQ")
    last = len(deck.stations) - 1
    deck.hold(0, (0, 1, 1, 1, 0, 0))
    deck.hold(last, (1, 0, 0, 0, 1, 1))
    along = sum(_shares(deck.stations, half + x - length / 2, half + x + length / 2) for x in AXLES) / length

    reach = deck.width / 2 - BARRIER - CLEARANCE - WHEEL_LINES[1]
    across, webs, beams = [], [], []
    # The deck is symmetric, so the vehicle keeps to its right half.
    for axis in np.linspace(0, reach, math.ceil(reach / 0.125) + 1):
        lines = sum(_shares(deck.y, axis + y - width / 2, axis + y + width / 2) for y in WHEEL_LINES) / width
        loads = WHEEL * np.outer(along, lines)
        deck.solve(
            (deck.node(i, (deck.y[j], deck.roof)), 0, -loads[i, j])
            for i, j in zip(*loads.nonzero(), strict=True)
        )
        forces = np.array([deck.end_forces(strip, last - 1) for strip in range(len(deck.strips))])
        per_length = forces[:, [1, 2], 3] * [-1, 1] / (near[1] / 2)
        sections = np.array([section for section, *_ in deck.strips])
        across.append(per_length[sections == SLAB, 0])
        webs.append(np.abs(per_length[sections == WEB]).max())
        beams.append(_beam_moments(deck, forces[:, [1, 2]]).max())

    y, moments = deck.y[:-1], np.array(across)
    offset = np.abs(y[:, None] - deck.axes).min(axis=1)
    between = (offset > deck.seat[1] - 1e-6) & (np.abs(y) < deck.axes[-1])
    root = np.isclose(np.abs(y), deck.axes[-1] + deck.seat[1])
    return _bare_beam(row) | {
        "vehicle.beam_moment_knm": max(beams),
        "vehicle.cantilever_moment_knm_m": -moments[:, root].min(),
        "vehicle.slab_sagging_knm_m": moments[:, between | (offset < deck.seat[0] + 1e-6)].max(),
        "vehicle.slab_hogging_knm_m": -moments[:, between].min(),
        "vehicle.web_moment_knm_m": max(webs),
    }


def _shares(nodes: np.ndarray, start: float, end: float) -> np.ndarray:
    """The length of an interval that each node carries, by the lever rule."""
    points = start + (np.arange(400) + 0.5) / 400 * (end - start)
    return np.array([np.interp(points, nodes, hat, 0, 0).mean() for hat in np.eye(len(nodes))]) * (
        end - start
    )


def _walls(deck: Deck) -> tuple[np.ndarray, np.ndarray]:
    """Each strip's axial stiffness, and the (y, z) of its two edges."""
    edges = np.array([points for _, *points in deck.strips])
    widths = np.linalg.norm(edges[:, 1] - edges[:, 0], axis=1)
    return widths * [math.prod(deck.plates[section]) for section, *_ in deck.strips], edges


def _beam_moments(deck: Deck, forces: np.ndarray) -> np.ndarray:
    """The sagging moment of each beam with its slab, about their centroid, from the forces on a cut."""
    stiffness, edges = _walls(deck)
    beam = np.abs(edges[:, :, 0].mean(axis=1)[:, None] - deck.axes).argmin(axis=1)
    centroid = np.bincount(beam, stiffness * edges[:, :, 1].mean(axis=1)) / np.bincount(beam, stiffness)
    return np.bincount(
        beam, (forces[..., 0] * (centroid[beam, None] - edges[..., 1]) - forces[..., 4]).sum(axis=1)
    )


def _bare_beam(row: Row) -> dict[str, float]:
    """The gross properties of the free outline with its default haunches, by Green's theorem."""
    names = ("beam_depth", "bottom_width", "bottom_thickness", "web_thickness", "top_flange_width")
    h1, b1, e1, e2, b3, e3 = (row[f"design.{name}_m"] for name in (*names, "top_flange_thickness"))
    web, eaves = e2 / math.sin(WEB_ANGLE), h1 - e3

    def face(z: float, inward: float = 0.0) -> tuple[float, float]:
        return b1 / 2 + z / math.tan(WEB_ANGLE) - inward, z

    foot, top = BOTTOM_HAUNCH * b1, min(TOP_HAUNCH * b3, (b3 - web) / 2)
    haunch_top, haunch_foot = e1 + foot / BOTTOM_HAUNCH_SLOPE, eaves - top / TOP_HAUNCH_SLOPE
    outline = [(0, 0), face(0), face(haunch_foot), face(eaves, -top)]
    left, right = (face(eaves, web / 2 + side * b3 / 2)[0] for side in (1, -1))
    outline += [(right, eaves), (right, h1), (left, h1), (left, eaves)]
    outline += [
        face(eaves, web + top),
        face(haunch_foot, web),
        face(haunch_top, web),
        face(e1, web + foot),
        (0, e1),
    ]
    y, z = np.array(outline).T
    y_next, z_next = np.roll(y, -1), np.roll(z, -1)
    cross = y * z_next - y_next * z
    area = cross.sum()
    centroid = cross @ (z + z_next) / (3 * area)
    inertia = cross @ (z**2 + z * z_next + z_next**2) / 6 - area * centroid**2
    return {"beam.area_m2": area, "beam.centroid_m": centroid, "beam.inertia_m4": inertia}


def skew_deck(row: Row) -> dict[str, float | str]:
    """Return the midspan moments and the reactions under the pavement and under the vehicle.

    The elements are MITC4 shells. Each effect is read from its influence surface, which by reciprocity is the
    slab's deflection under the loads that measure it. A moment is that which gives the mean strain of the
    bottom flange, on a beam's equal share of the section.
    """
    span, stiffness = row["deck.span_m"], 1000 * row["bearings.stiffness_kn_mm"]
    bays = 2 * round(span) + 1
    deck = Deck(row, np.linspace(0, span, bays + 1), 0.8, "ShellMITC4")
    bearings = deck.stand_on_bearings(int(row["bearings.per_beam_end"]), stiffness)

    axial, edges = _walls(deck)
    low, high = edges[..., 1].T
    centroid = np.average((low + high) / 2, weights=axial)
    modulus, thickness = deck.plates[SLAB]
    rigidity = axial @ (((low + high) / 2 - centroid) ** 2 + (high - low) ** 2 / 12)
    rigidity += modulus * deck.width * thickness**3 / 12
    per_stretch = rigidity / len(deck.axes) / (centroid - deck.floor) / (span / bays)

    road = deck.width / 2 - BARRIER
    reach = road - CLEARANCE - WHEEL_LINES[1]
    s, y = np.meshgrid(np.arange(-3, span + 3, 0.02), np.linspace(-reach, reach, 33))
    paved = tuple(np.meshgrid((np.arange(300) + 0.5) / 300 * span, (np.arange(120) - 59.5) / 60 * road))

    def effects(forces: list[tuple[int, float, float]]) -> tuple[float, float, float]:
        deck.solve(forces)
        sag = deck.sag()
        vehicle = WHEEL * sum(
            sag((s + x - deck.slope * side, y + side)) for x in AXLES for side in WHEEL_LINES
        )
        return PAVEMENT * PAVEMENT_WEIGHT * 2 * road * span * sag(paved).mean(), vehicle.max(), vehicle.min()

    moments = []
    for floor in (grid[0] for grid in deck.cells):
        weights = per_stretch * _shares(floor[:, 0], *floor[[0, -1], 0]) / (2 * deck.foot)
        pulls = [(bays // 2, -weights), (bays // 2 + 1, weights)]
        moments.append(
            effects([(deck.node(i, p), w, 0) for i, pull in pulls for p, w in zip(floor, pull, strict=True)])
        )
    reactions = np.array([effects([(node, 0, -stiffness)]) for node in bearings[: len(bearings) // 2]])
    pavement_moment, vehicle_moment, _ = np.max(moments, axis=0)
    return {
        "pavement.beam_moment_knm": pavement_moment,
        "pavement.reactions_kn": " ".join(f"{reaction:.1f}" for reaction in reactions[:, 0]),
        "vehicle.beam_moment_knm": vehicle_moment,
        "vehicle.greatest_reaction_kn": reactions[:, 1].max(),
        "vehicle.least_reaction_kn": reactions[:, 2].min(),
    }


def rewrite(file: Path, results: Callable[[Row], Mapping[str, float | str]]) -> None:
    """Replace a table's results, and print each deck's as they come."""
    with file.open(encoding="utf-8", newline="") as text:
        rows = list(csv.DictReader(text))
    for row in rows:
        found = results({key: float(value) for key, value in row.items() if key.startswith(INPUTS)})
        for key, value in found.items():
            decimals = 5 if key.startswith("beam.") else 1
            row[key] = value if isinstance(value, str) else f"{value:.{decimals}f}"
        print(row["name"], *(row[key] for key in found), sep=", ", flush=True)
    with file.open("w", encoding="utf-8", newline="") as text:
        writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    tables = {"square": ("reference_decks.csv", square_deck), "skew": ("skew_decks.csv", skew_deck)}
    for name in sys.argv[1:] or tables:
        rewrite(TABLES / tables[name][0], tables[name][1])
