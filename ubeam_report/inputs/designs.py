"""The keys of a mould and of a design, in the program's own types and units."""

from ubeam_report.codes.concrete import Steel
from ubeam_report.inputs.bar_notation import read_bars
from ubeam_report.inputs.schema.bearings import pad_of
from ubeam_report.inputs.schema.design import DesignKeys
from ubeam_report.inputs.schema.mould import MouldKeys
from ubeam_report.inputs.search_limits import inside
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design, StrandRow
from ubeam_report.model.outline import Shape
from ubeam_report.model.variables import VARIABLES


def shape_of(mould: MouldKeys) -> Shape:
    return Shape(
        web_angle=mould.web_angle_deg,
        bottom_haunch=mould.bottom_haunch_share,
        bottom_haunch_slope=mould.bottom_haunch_slope,
        top_haunch=mould.top_haunch_share,
        top_haunch_slope=mould.top_haunch_slope,
    )


def design_of(keys: DesignKeys, steel: Steel | None) -> Design:
    given = keys.model_dump(exclude_none=True)
    given["bottom_strands"], given["top_strands"] = keys.strand_totals()
    if sleeves := (0, 0) if keys.strand_rows else keys.sleeved_segments:
        given["sleeved_layer_2"], given["sleeved_layer_3"] = sleeves
    rows = [
        StrandRow(inside(row.height_m), row.count, inside(row.sleeve_m)) for row in keys.strand_rows or ()
    ]
    return Design(
        values={v.name: inside(given[v.key], v.scale) for v in VARIABLES if v.key in given},
        bars={
            name: tuple(map(read_bars, bars if BAR_GROUPS[name].zones > 1 else [bars]))
            for name, bars in given["reinforcement"].items()
        },
        sized=tuple(dict.fromkeys(keys.sized)),
        strand_rows=tuple(rows) or None,
        web_angle=keys.web_angle_deg,
        steel=steel,
        pad=pad_of(keys.bearing_pad),
        beam_cover=keys.cover_mm.get("beam"),
        slab_cover=keys.cover_mm.get("slab"),
        slab_bottom_cover=keys.slab_bottom_cover_mm,
    )
