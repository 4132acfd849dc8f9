"""A design as the keys of bridge.yaml, and as a project that stands alone."""

import re
from dataclasses import asdict
from typing import Any

import yaml

from ubeam_report.inputs.bar_notation import write_bars
from ubeam_report.inputs.rules import steel_data
from ubeam_report.inputs.schema.bearings import pad_data
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design
from ubeam_report.model.mould import Mould
from ubeam_report.model.project import Project
from ubeam_report.model.variables import DIMENSIONS, VARIABLES

_HEADING = """\
# A self-contained project: edit `design`, then verify it with `ubeam-report check design.yaml`.
# Delete a bar group to have it sized again. `sized` lists what the tool chose.
"""


def design_data(design: Design) -> dict[str, Any]:
    """Return the keys of `design` that give this design. A mould's walls give the six dimensions."""
    data: dict[str, Any] = {"beams": design.beams} if design.beams else {}
    data |= _mould_data(design.mould) if design.mould else {}
    data |= {
        v.key: _metres(design.values[v.name]) if v.key.endswith("_m") else round(design.values[v.name])
        for v in VARIABLES
        if v.name in design.values
    }
    if "sleeved_layer_2" in data:
        data["sleeved_segments"] = [data.pop("sleeved_layer_2"), data.pop("sleeved_layer_3")]
    if design.debonding:
        data["debonding"] = [asdict(group) for group in design.debonding]
    if design.strand_rows:
        data["strand_rows"] = [
            {"height_m": _metres(row.height), "count": row.count, "sleeve_m": _metres(row.sleeve)}
            for row in design.strand_rows
        ]
    covers = {"beam": design.beam_cover, "slab": design.slab_cover}
    own = {
        "web_angle_deg": design.web_angle,
        "cover_mm": {member: cover for member, cover in covers.items() if cover},
        "slab_bottom_cover_mm": design.slab_bottom_cover,
        "bearing_pad": design.pad and pad_data(design.pad),
        "materials": design.steel and steel_data(design.steel),
    }
    bars = {name: list(map(write_bars, design.bars[name])) for name in BAR_GROUPS if name in design.bars}
    return (
        data
        | {key: value for key, value in own.items() if value}
        | {"reinforcement": {name: zones if len(zones) > 1 else zones[0] for name, zones in bars.items()}}
        | {"sized": list(design.sized)}
    )


def _mould_data(mould: Mould) -> dict[str, Any]:
    size = mould.size
    if size.name:
        added = {wall: _metres(more) for wall, more in asdict(mould.thickening).items() if more}
        return {"size": size.name} | ({"thickening_m": added} if added else {})
    walls = {f"{name}_m": _metres(length) for name, length in size.given_walls}
    return {"outline_m": [list(map(_metres, point)) for point in size.half]} | (
        {"walls": walls} if walls else {}
    )


def design_yaml(project: Project, design: Design) -> str:
    """Return a project that stands alone, as text. The design comes first, since an engineer edits it."""
    idle = {variable.key for variable in DIMENSIONS if design.mould}
    idle |= {"sleeved_segments"} if design.debonding else set()
    idle |= {"beam_spacing_m"} if project.bridge.beams == 1 else set()
    data = {key: value for key, value in design_data(design).items() if key not in idle}
    document = {"format": project.document["format"], "design": data}
    document |= {key: value for key, value in project.document.items() if key not in document}
    parts = (
        yaml.dump({key: value}, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000)
        for key, value in _without_empty(document).items()
    )
    return _HEADING + "\n".join(parts).replace("\xa0", r"\_")


def _metres(length: float) -> float:
    return round(float(length) / 1000, 12)


def _without_empty(group: dict[str, Any]) -> dict[str, Any]:
    return {
        key: _without_empty(value) if isinstance(value, dict) else value
        for key, value in group.items()
        if value not in ({}, [])
    }


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _number(dumper: _Dumper, value: float) -> yaml.Node:
    """A fourth decimal keeps 1.275 from being taken for thousands."""
    if value.is_integer():
        return dumper.represent_int(int(value))
    node = dumper.represent_float(value)
    node.value += "0" if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", node.value) else ""
    return node


def _text(dumper: _Dumper, value: str) -> yaml.Node:
    """Double quotes escape every odd character, which the reader would otherwise tidy away."""
    return dumper.represent_scalar("tag:yaml.org,2002:str", value, style=None if value.isprintable() else '"')


def _is_flat(values: Any) -> bool:
    """A list of values, or of points, goes on one line."""
    return all(_is_flat(v) if isinstance(v, list) else not isinstance(v, dict) for v in values)


def _group(dumper: _Dumper, value: dict[str, Any]) -> yaml.Node:
    on_one_line = not value.keys().isdisjoint(
        ("price", "min", "max", "left", "beam", "height_m", "offset_m", "strands")
    )
    named_first = sorted(value.items(), key=lambda item: item[0] != "name")
    return dumper.represent_mapping("tag:yaml.org,2002:map", named_first, flow_style=on_one_line)


def _list(dumper: _Dumper, value: list[Any]) -> yaml.Node:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", value, flow_style=_is_flat(value))


_Dumper.add_representer(float, _number)
_Dumper.add_representer(str, _text)
_Dumper.add_representer(dict, _group)
_Dumper.add_representer(list, _list)
