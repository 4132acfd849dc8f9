"""The keys of the precaster's mould."""

from typing import Annotated

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Number

WEB_ANGLE = Number(55, 90, "deg")


class MouldKeys(Section):
    """What the precaster's mould fixes. Its dimensions go in `search.limits`."""

    web_angle_deg: Annotated[float, WEB_ANGLE] = 80
    """From the horizontal."""
    bottom_haunch_share: Annotated[float, Number(0, 0.3)] = 1 / 8
    """Length of each haunch of the bottom flange, as a share of the soffit's width."""
    bottom_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""
    top_haunch_share: Annotated[float, Number(0, 0.5)] = 1 / 3
    """Length of each haunch under a top flange, as a share of that flange's width."""
    top_haunch_slope: Annotated[float, Number(0.5, 10)] = 3
    """Its length over its height."""
