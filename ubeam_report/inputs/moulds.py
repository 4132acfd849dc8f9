"""Outlines and families of moulds: files are read into plain keys, and those keys become the model's."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import TypeVar

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.inputs import caps
from ubeam_report.inputs.dxf_outline import read_outline
from ubeam_report.inputs.reading import DataFile, Reading
from ubeam_report.inputs.schema.mould import (
    MOST_POINTS,
    FamilyKeys,
    MouldKeys,
    OutlineKeys,
    PlantKeys,
    SizeKeys,
)
from ubeam_report.inputs.text import fold, shown, suggestion
from ubeam_report.model.half_outline import area_of, half_of
from ubeam_report.model.mould import Family, HoleRow, Mould, Size

Keys = TypeVar("Keys", bound=OutlineKeys)

FAMILIES = Path(__file__).parent / "families"
_MOST_NUMBERS = 10_000  # in a family, so that design.yaml stays within what a project may hold
_AREA_TOLERANCE = 0.02
_CHORD_TOLERANCE = 0.2  # mm, between an arc of a drawing and the points that are kept for it


def shipped_families() -> list[str]:
    """Return the names of the families that ship with the tool."""
    return sorted(path.stem for path in FAMILIES.glob("*.yaml"))


def read_family(keys: MouldKeys, reading: Reading) -> tuple[MouldKeys, Family | None]:
    """Return the keys with every file's contents inline, and their family, if they give a sound one."""
    path: tuple[str, ...] = ("mould",)
    folder = ""
    if keys.family:
        found = _family_file(keys.family, reading)
        if found is None:
            return keys, None
        listed, reading = found
        folder, path = str(PurePosixPath(keys.family.replace("\\", "/")).parent), ()
        silent = {name: value for name, value in listed if getattr(keys, name) is None}
        keys = keys.model_copy(update=silent | {"family": None})
    if not keys.sizes:
        return keys, None

    faults = len(reading.faults)
    inline, sizes = [], {}
    for index, given in enumerate(keys.sizes):
        place: tuple[str | int, ...] = (*path, "sizes", index)
        name = " ".join(given.name.split())
        entry, size = read_size(given, reading, *place, folder=folder, name=name, plant=keys)
        inline.append(entry)
        if name.casefold() in sizes:
            reading.fault(*place, "name", cause=f"another size is called {shown(given.name)}")
        if size:
            sizes[name.casefold()] = size
            _compare_area(entry, size, reading.source.place(*place))
    keys = keys.model_copy(update={"sizes": inline})
    if _numbers_in(keys.model_dump(exclude_none=True)) > _MOST_NUMBERS:
        reading.fault(*path, "sizes", cause=f"more than {_MOST_NUMBERS:,} values: list fewer sizes or points")
    if len(reading.faults) > faults:
        return keys, None
    return keys, Family(tuple(sorted(sizes.values(), key=_depth_and_area)))


def read_size(
    keys: Keys,
    reading: Reading,
    *path: str | int,
    folder: str = "",
    name: str = "",
    plant: PlantKeys | None = None,
) -> tuple[Keys, Size | None]:
    """Return the keys with a drawing's outline as points, and the size: None after a fault.

    A drawing lies in `folder`, within the project's. `plant` gives what a size does not state itself.
    """
    with reading.at(*path, "dxf" if keys.dxf else "outline_m"):
        keys = _with_points(keys, reading, folder, reading.source.place(*path, "dxf"))
        half = half_of(np.array(keys.outline_m) * 1000)
        Mould(Size(name, _points(half))).walls  # noqa: B018 (raises for an outline without walls)
        size = Size(name, _points(half), _given_walls(keys))
        size = _with_plant(size, [one for one in (keys, plant) if isinstance(one, PlantKeys)])
        with reading.at(*path):
            for thickening in size.thickenings:
                Mould(size, thickening).walls  # noqa: B018
            return keys, size
    return keys, None


def size_named(family: Family, name: str) -> Size:
    """Return the family's size of that name, whatever its case and punctuation, or raise a ValueError."""
    for form in (str.casefold, fold):  # A-160+ and A-160 may be two sizes
        matches = [size for size in family.sizes if form(size.name) == form(" ".join(name.split()))]
        if len(matches) == 1:
            return matches[0]
    names = [size.name for size in family.sizes]
    raise ValueError(f"the family has no size {shown(name)}: expected {', '.join(names)}")


def millimetres(metres: float) -> float:
    """Return a length of the file in mm, without binary noise."""
    return round(metres * 1000, 6)


def _family_file(name: str, reading: Reading) -> tuple[FamilyKeys, Reading] | None:
    """A file's keys, and a reading whose faults name that file."""
    with reading.at("mould", "family"):
        shipped = {fold(family): family for family in shipped_families()}
        if name.casefold().endswith((".yaml", ".yml")):
            file = DataFile(
                name, reading.folder.label(name), "yaml", reading.folder.read(name, caps.YAML_BYTES)
            )
        elif fold(name) in shipped:
            file = DataFile(name, name, "yaml", (FAMILIES / f"{shipped[fold(name)]}.yaml").read_bytes())
        else:
            expected = f"{', '.join(shipped.values())} or a .yaml file"
            raise ValueError(f"expected {expected}, found {shown(name)}{suggestion(name, shipped.values())}")
        keys, source = file.keys(FamilyKeys, ("mould",), reading.faults)
        if keys and not keys.sizes:
            raise ValueError(f"{shown(name)} lists no `sizes`")
        return (keys, replace(reading, source=source)) if keys else None
    return None


def _with_points(keys: Keys, reading: Reading, folder: str, place: str) -> Keys:
    if not keys.dxf:
        return keys
    content = reading.folder.read(str(PurePosixPath(folder, keys.dxf)), caps.TABLE_BYTES)
    drawn = read_outline(content, keys.layer or None, keys.units)
    points = np.array(shapely.LineString(drawn.half).simplify(_CHORD_TOLERANCE).coords)
    if len(points) > MOST_POINTS:
        raise ValueError(
            f"the outline has {len(points)} corners in each half; expected at most {MOST_POINTS}"
        )
    if drawn.doubt:
        width, depth = points.max(axis=0) * (2, 1) / 1000
        measures = f"{depth:.3f} m deep, {width:.3f} m wide, {2 * area_of(points) / 1e6:.3f} m²"
        _warn(place, f"the drawing's outline is taken as {measures}: {drawn.doubt}")
    inline = {"outline_m": (points / 1000).round(5).tolist(), "dxf": None, "layer": None, "units": None}
    return keys.model_copy(update=inline)


def _points(half: Array) -> tuple[tuple[float, float], ...]:
    return tuple((offset, height) for offset, height in half.tolist())


def _given_walls(keys: OutlineKeys) -> tuple[tuple[str, float], ...]:
    given = keys.walls.model_dump(exclude_none=True) if keys.walls else {}
    return tuple((key.removesuffix("_m"), millimetres(value)) for key, value in given.items())


def _with_plant(size: Size, sources: Sequence[PlantKeys]) -> Size:
    """Each key comes from the first source that states it."""
    stated = {
        key: value
        for source in reversed(sources)
        for key in PlantKeys.model_fields
        if (value := getattr(source, key)) is not None
    }

    def thickenings(wall: str) -> tuple[float, ...]:
        return tuple(sorted({0.0, *map(millimetres, stated.get(f"{wall}_thickenings_m", ()))}))

    def thousands(key: str) -> float | None:
        return 1000 * stated[key] if key in stated else None

    offsets: dict[float, set[float]] = {}
    for row in stated.get("strand_grid", ()):
        offsets.setdefault(millimetres(row.height_m), set()).update(map(millimetres, row.offsets_m))
    return replace(
        size,
        holes=tuple(HoleRow(height, tuple(sorted(offsets[height]))) for height in sorted(offsets)),
        web_thickenings=thickenings("web"),
        floor_thickenings=thickenings("floor"),
        flange_thickenings=thickenings("flange"),
        longest=thousands("greatest_length_m"),
        heaviest=thousands("greatest_weight_kn"),
        bed_force=thousands("greatest_bed_force_kn"),
        price=stated.get("price_per_m"),
    )


def _depth_and_area(size: Size) -> tuple[float, float]:
    half = np.array(size.half)
    return float(half[:, 1].max()), area_of(half)


def _compare_area(keys: SizeKeys, size: Size, place: str) -> None:
    area = 2 * area_of(np.array(size.half)) / 1e6
    if keys.area_m2 and abs(area / keys.area_m2 - 1) > _AREA_TOLERANCE:
        _warn(place, f"the outline has {area:.3f} m², and area_m2 says {keys.area_m2:g}: check its points")


def _numbers_in(data: object) -> int:
    parts = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return 1 + sum(map(_numbers_in, parts))


def _warn(place: str, text: str) -> None:
    logging.getLogger("ubeam_report").warning("%s: warning: %s", place, text)
