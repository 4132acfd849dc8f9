"""Least covers by exposure class and cement: tables 44.2.1.1.a and b."""

from ubeam_report.codes.common.exposure import DRY, HUMID, NONE, WET_AND_DRY, under_chlorides

_ROAD_SALT = under_chlorides(
    best=(35, 40), blended=(40, 45), others=NONE, prestressed=(40, 45), prestressed_others=NONE
)
COVERS = {
    "X0": DRY,
    "XC1": HUMID,
    "XC2": HUMID,
    "XC3": HUMID,
    "XC4": WET_AND_DRY,
    "XD1": _ROAD_SALT,
    "XD2": _ROAD_SALT,
    "XD3": _ROAD_SALT,
    "XS1": under_chlorides(
        best=(25, 30), blended=(30, 35), others=(40, 65), prestressed=(30, 35), prestressed_others=(45, None)
    ),
    "XS2": under_chlorides(
        best=(30, 35),
        blended=(35, 40),
        others=(45, None),
        prestressed=(35, 40),
        prestressed_others=(55, None),
    ),
    "XS3": under_chlorides(
        best=(45, 50), blended=(65, 70), others=NONE, prestressed=(50, 65), prestressed_others=NONE
    ),
}
