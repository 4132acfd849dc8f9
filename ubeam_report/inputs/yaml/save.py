"""A design as the keys of bridge.yaml, and as a project that stands alone."""

import re
from typing import Any

import yaml

from ubeam_report.inputs.bar_notation import write_bars
from ubeam_report.inputs.rules import steel_data
from ubeam_report.inputs.schema.bearings import pad_data
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.design import Design
from ubeam_report.model.project import Project
from ubeam_report.model.variables import VARIABLES

_HEADING = """\
# A self-contained project: edit `design`, then verify it with `ubeam-report check design.yaml`.
# Delete a bar group to have it sized again. `sized` lists what the tool chose.
"""


def design_data(design: Design) -> dict[str, Any]:
    data: dict[str, Any] = {
        v.key: _metres(design.values[v.name]) if v.key.endswith("_m") else round(design.values[v.name])
        for v in VARIABLES
        if v.name in design.values
    }
    if "sleeved_layer_2" in data:
        data["sleeved_segments"] = [data.pop("sleeved_layer_2"), data.pop("sleeved_layer_3")]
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


def design_yaml(project: Project, design: Design) -> str:
    """The design comes first, since it is what an engineer edits."""
    document = {"format": project.document["format"], "design": design_data(design)}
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
    return not any(isinstance(value, dict | list) for value in values)


def _group(dumper: _Dumper, value: dict[str, Any]) -> yaml.Node:
    on_one_line = not value.keys().isdisjoint(("price", "min", "max", "left", "beam", "height_m", "offset_m"))
    return dumper.represent_mapping("tag:yaml.org,2002:map", value, flow_style=on_one_line)


def _list(dumper: _Dumper, value: list[Any]) -> yaml.Node:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", value, flow_style=_is_flat(value))


_Dumper.add_representer(float, _number)
_Dumper.add_representer(str, _text)
_Dumper.add_representer(dict, _group)
_Dumper.add_representer(list, _list)
