"""A deck of U-beams in OpenSees shell elements, which shares no code with the product. Units are m and kN.

Slab, webs and bottom flanges are plates on their centre lines, without top flanges, haunches or overhang.
OpenSeesPy's licence restricts commercial use, so nothing but `shell_reference.py` imports this file.
"""

import math
from collections.abc import Iterable, Mapping
from itertools import pairwise

import numpy as np
import openseespy.opensees as ops
from scipy.interpolate import RegularGridInterpolator

POISSON = 0.2
WEB_ANGLE = math.radians(80)
DIAPHRAGM = 0.40
SLAB, WEB, FLOOR, BLOCK = range(1, 5)  # section tags
_WALL_ELEMENTS = 6
_PLAN_SPRING = 100.0


def secant_modulus(fck: float) -> float:
    """Return EHE-08's secant modulus in kN/m²."""
    return 8.5e6 * (fck + 8) ** (1 / 3)


class Deck:
    """`row` is a line of a reference table. Nodes stand at the `stations` along each line of the section.

    The slab has a line at each web, at each edge of a seat and at most `widest` apart between them.
    """

    def __init__(self, row: Mapping[str, float], stations: np.ndarray, widest: float, element: str) -> None:
        design = {key.removeprefix("design."): value for key, value in row.items()}
        self.stations = stations
        self.width = row["deck.width_m"]
        self.slope = math.tan(math.radians(row.get("deck.skew_deg", 0.0)))
        beams = int(row["deck.beams"])
        self.axes = design["beam_spacing_m"] * (np.arange(beams) - (beams - 1) / 2)
        self.floor = design["bottom_thickness_m"] / 2
        self.roof = design["beam_depth_m"] + design["slab_thickness_m"] / 2
        beam, slab = (secant_modulus(design[key]) for key in ("beam_fck_mpa", "slab_fck_mpa"))
        self.plates = {
            SLAB: (slab, design["slab_thickness_m"]),
            WEB: (beam, design["web_thickness_m"]),
            FLOOR: (beam, design["bottom_thickness_m"]),
            BLOCK: (beam, DIAPHRAGM),
        }
        web, flange = design["web_thickness_m"] / math.sin(WEB_ANGLE), design["top_flange_thickness_m"]
        levels = (self.floor, self.roof, design["beam_depth_m"] - flange)
        self.foot, self.top, seat = (
            (design["bottom_width_m"] - web) / 2 + z / math.tan(WEB_ANGLE) for z in levels
        )
        # The slab rests on as much of a top flange as the web reaches at 1 in 2.
        self.seat = seat + np.array([-0.5, 0.5]) * min(design["top_flange_width_m"], web + flange)
        self._element = element
        self._nodes: dict[tuple[int, float, float], int] = {}
        self._tags = 0
        self._pattern = 0
        self.strips: list[tuple[int, tuple[float, float], tuple[float, float]]] = []
        self.elements: dict[tuple[int, int], int] = {}  # by strip and by bay along the span

        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        for tag, (modulus, thickness) in self.plates.items():
            ops.section("ElasticMembranePlateSection", tag, modulus, POISSON, thickness, 0.0)
        offsets = [side * offset for side in (-1, 1) for offset in (*self.seat, self.top)]
        marks = np.sort([-self.width / 2, *np.add.outer(self.axes, offsets).ravel(), self.width / 2])
        pieces = [np.linspace(a, b, 2 * math.ceil((b - a) / widest / 2) + 1)[1:] for a, b in pairwise(marks)]
        self.y = np.hstack([marks[0], *pieces])
        self._wall(SLAB, [(y, self.roof) for y in self.y])
        self.cells = [self._cell(axis) for axis in self.axes]

    def node(self, station: int, point: Iterable[float]) -> int:
        """Return the tag of the node at a point (y, z) of the section, making it if it is new."""
        y, z = (round(float(value), 6) for value in point)
        if (station, y, z) not in self._nodes:
            self._nodes[station, y, z] = tag = self._tag()
            ops.node(tag, float(self.stations[station] + self.slope * y), y, z)
        return self._nodes[station, y, z]

    def hold(self, station: int, freedoms: tuple[int, ...]) -> None:
        """Fix those of the six freedoms that are 1, at every node of a station."""
        for (at, *_), tag in self._nodes.items():
            if at == station:
                ops.fix(tag, *freedoms)

    def stand_on_bearings(self, per_end: int, stiffness: float) -> list[int]:
        """Add the diaphragms and the springs. Return the bearings' nodes, line by line from left to right."""
        ops.uniaxialMaterial("Elastic", 1, _PLAN_SPRING)
        ops.uniaxialMaterial("Elastic", 2, stiffness)
        bearings = []
        for station in (0, len(self.stations) - 1):
            for grid in self.cells:
                for up, across in np.ndindex(grid.shape[0] - 1, grid.shape[1] - 1):
                    corners = grid[[up, up, up + 1, up + 1], [across, across + 1, across + 1, across]]
                    self._shell(BLOCK, [self.node(station, corner) for corner in corners])
                for point in grid[0, [0, -1] if per_end == 2 else [grid.shape[1] // 2]]:
                    bearings.append(self.node(station, point))
                    ops.node(ground := self._tag(), *ops.nodeCoord(bearings[-1]))
                    ops.fix(ground, 1, 1, 1, 1, 1, 1)
                    ops.element(
                        "zeroLength", self._tag(), ground, bearings[-1], "-mat", 1, 1, 2, "-dir", 1, 2, 3
                    )
        return bearings

    def solve(self, forces: Iterable[tuple[int, float, float]]) -> None:
        """Load nodes with forces along the span and upwards, in place of the last load."""
        if self._pattern:
            ops.remove("loadPattern", self._pattern)
        else:
            ops.timeSeries("Constant", 1)
            ops.constraints("Plain")
            ops.numberer("RCM")
            ops.system("BandSPD")
            ops.algorithm("Linear", "-factorOnce")
            ops.integrator("LoadControl", 1.0)
            ops.analysis("Static")
        self._pattern += 1
        ops.pattern("Plain", self._pattern, 1)
        for node, along, up in forces:
            ops.load(node, float(along), 0.0, float(up), 0.0, 0.0, 0.0)
        if ops.analyze(1):
            raise RuntimeError("OpenSees found no solution")

    def sag(self) -> RegularGridInterpolator:
        """Return the slab's downward deflection over (station, y). It is zero beyond the bearing lines."""
        rise = [
            [ops.nodeDisp(self.node(station, (y, self.roof)), 3) for y in self.y]
            for station in range(len(self.stations))
        ]
        return RegularGridInterpolator(
            (self.stations, self.y), -np.array(rise), bounds_error=False, fill_value=0
        )

    def end_forces(self, strip: int, bay: int) -> np.ndarray:
        """Return an element's nodal forces, (4, 6): on its first line and then its second, going round."""
        return np.reshape(ops.eleForce(self.elements[strip, bay]), (4, 6))

    def _cell(self, axis: float) -> np.ndarray:
        """Mesh one U, and return the points (up, across, 2) of the grid that fills it."""
        shares = (self.y[np.abs(self.y - axis) < self.top + 1e-6] - axis) / self.top
        floor, roof = (
            np.column_stack([axis + half * shares, np.full(len(shares), z)])
            for half, z in ((self.foot, self.floor), (self.top, self.roof))
        )
        grid = np.linspace(floor, roof, _WALL_ELEMENTS + 1)
        for section, points in ((FLOOR, grid[0]), (WEB, grid[:, 0]), (WEB, grid[:, -1])):
            self._wall(section, [tuple(point) for point in points])
        return grid

    def _wall(self, section: int, points: list[tuple[float, float]]) -> None:
        for first, second in pairwise(points):
            for bay in range(len(self.stations) - 1):
                corners = ((bay, first), (bay + 1, first), (bay + 1, second), (bay, second))
                self.elements[len(self.strips), bay] = self._shell(section, [self.node(*c) for c in corners])
            self.strips.append((section, first, second))

    def _shell(self, section: int, nodes: list[int]) -> int:
        ops.element(self._element, tag := self._tag(), *nodes, section)
        return tag

    def _tag(self) -> int:
        self._tags += 1
        return self._tags
