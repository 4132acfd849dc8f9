"""The keys of a mould and of a design, in the program's own types and units."""

from collections.abc import Iterator

from ubeam_report.codes.concrete import Steel
from ubeam_report.inputs.bar_notation import read_bars
from ubeam_report.inputs.moulds import millimetres, read_size, size_named
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.bearings import pad_of
from ubeam_report.inputs.schema.deck import DeckKeys
from ubeam_report.inputs.schema.design import DesignKeys
from ubeam_report.inputs.schema.mould import MouldKeys
from ubeam_report.inputs.schema.search import variable_range
from ubeam_report.inputs.search_limits import inside
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.debonding import SleeveGroup
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.mould import Family, Mould, Thickening
from ubeam_report.model.outline import Shape
from ubeam_report.model.variables import DIMENSIONS, VARIABLES

_AGREEMENT = 1.0  # mm, between a dimension that is stated beside an outline and the outline's own


def shape_of(mould: MouldKeys) -> Shape:
    """Return the angles and haunches of the free outline."""
    return Shape(
        web_angle=mould.web_angle_deg,
        bottom_haunch=mould.bottom_haunch_share,
        bottom_haunch_slope=mould.bottom_haunch_slope,
        top_haunch=mould.top_haunch_share,
        top_haunch_slope=mould.top_haunch_slope,
    )


def read_design(
    keys: DesignKeys,
    deck: DeckKeys | None,
    family: Family | None,
    steel: Steel | None,
    reading: Reading,
    *path: str,
) -> tuple[DesignKeys, Design | None]:
    """Return the keys with a drawing's outline as points, and the design: None after a fault."""
    faults = len(reading.faults)
    if deck and keys.beams:
        deck = deck.model_copy(update={"beams": keys.beams})
    mould = None
    if keys.outline_m or keys.dxf:
        keys, size = read_size(keys, reading, *path)
        mould = Mould(size) if size else None
    elif keys.size and family:
        mould = _family_mould(keys, family, reading, *path)
    elif keys.size and not faults:  # otherwise the family itself may be what is wrong
        reading.fault(
            *path, "size", cause="expected a family to take it from: give mould.sizes or mould.family"
        )
    if mould is None and (keys.size or keys.outline_m or keys.dxf):
        return keys, None

    given = keys.model_dump(exclude_none=True)
    values = {v.name: inside(given[v.key], v.scale) for v in VARIABLES if v.key in given}
    for key, cause in _dimension_faults(values, mould, deck):
        reading.fault(*path, key, cause=cause)
    if len(reading.faults) > faults or deck is None:
        return keys, None
    values |= mould.dimensions if mould else {}
    if deck.beams == 1:
        values["beam_spacing"] = inside(deck.width_m)
    with reading.at(*path):
        return keys, _design(keys, values, mould, steel)
    return keys, None


def _family_mould(keys: DesignKeys, family: Family, reading: Reading, *path: str) -> Mould | None:
    with reading.at(*path, "size"):
        size = size_named(family, keys.size or "")
        added = keys.thickening_m.model_dump() if keys.thickening_m else {}
        for wall, metres in added.items():
            offered = getattr(size, f"{wall}_thickenings")
            if millimetres(metres) not in offered:
                expected = ", ".join(f"{option / 1000:g}" for option in offered)
                cause = f"expected a thickening that {size.name} has ({expected} m), found {metres:g}"
                reading.fault(*path, "thickening_m", wall, cause=cause)
                return None
        return Mould(size, Thickening(**{wall: millimetres(metres) for wall, metres in added.items()}))
    return None


def _dimension_faults(
    values: dict[str, float], mould: Mould | None, deck: DeckKeys | None
) -> Iterator[tuple[str, str]]:
    for variable in DIMENSIONS:
        if mould is None and variable.name not in values:
            accepted = variable_range(variable.key).accepts()
            yield variable.key, f"missing: expected {accepted}, or a size or outline_m for the whole beam"
        elif mould and variable.name in values:
            own = mould.dimensions[variable.name]
            if abs(values[variable.name] - own) > _AGREEMENT:
                yield (
                    variable.key,
                    f"the outline gives {own / 1000:.3f} m: leave this key out, or use `walls`",
                )
    if deck and deck.beams > 1 and "beam_spacing" not in values:
        yield "beam_spacing_m", f"missing: expected {variable_range('beam_spacing_m').accepts()}"


def _design(keys: DesignKeys, values: dict[str, float], mould: Mould | None, steel: Steel | None) -> Design:
    rows = tuple(
        StrandRow(inside(row.height_m), row.count, inside(row.sleeve_m)) for row in keys.strand_rows or ()
    )
    bottom, top = (
        _totals(keys, rows, values["beam_depth"]) if rows else (keys.bottom_strands, keys.top_strands)
    )
    values |= {"bottom_strands": float(bottom or 0), "top_strands": float(top or 0)}
    if sleeves := (0, 0) if rows or keys.debonding else keys.sleeved_segments:
        values["sleeved_layer_2"], values["sleeved_layer_3"] = map(float, sleeves)
    return Design(
        values={v.name: values[v.name] for v in VARIABLES if v.name in values},
        bars={
            name: tuple(map(read_bars, bars if BAR_GROUPS[name].zones > 1 else [bars]))
            for name, bars in keys.reinforcement.model_dump(exclude_none=True).items()
        },
        sized=tuple(dict.fromkeys(keys.sized)),
        strand_rows=rows or None,
        web_angle=keys.web_angle_deg,
        steel=steel,
        beam_cover=keys.cover_mm.get("beam"),
        slab_cover=keys.cover_mm.get("slab"),
        slab_bottom_cover=keys.slab_bottom_cover_mm,
        pad=pad_of(keys.bearing_pad),
        mould=mould,
        beams=keys.beams,
        debonding=tuple(SleeveGroup(group.strands, group.segments) for group in keys.debonding or ()),
    )


def _totals(keys: DesignKeys, rows: tuple[StrandRow, ...], depth: float) -> tuple[int, int]:
    """The strands in the lower and in the upper half of the beam."""
    if any(row.height >= depth for row in rows):
        raise ValueError(f"strand_rows: expected each height_m below the beam's {depth / 1000:g} m")
    bottom = sum(row.count for row in rows if row.height < depth / 2)
    top = sum(row.count for row in rows) - bottom
    if not bottom or top % 2:
        raise ValueError("strand_rows: expected some in the lower half, and an even number in the upper")
    if keys.bottom_strands not in (None, bottom) or keys.top_strands not in (None, top):
        raise ValueError(
            f"strand_rows holds {bottom} bottom and {top} top strands: "
            "leave out bottom_strands and top_strands, or make them agree"
        )
    return bottom, top
