"""Least covers by exposure class and cement: tables 37.2.4.1.a and b."""

from ubeam_report.codes.common.exposure import DRY, HUMID, NONE, WET_AND_DRY, under_chlorides

_SPLASHED = under_chlorides(
    best=(35, 40), blended=(35, 40), others=NONE, prestressed=(40, 45), prestressed_others=NONE
)
COVERS = {
    "I": DRY,
    "IIa": HUMID,
    "IIb": WET_AND_DRY,
    "IIIa": under_chlorides(
        best=(25, 30), blended=(25, 30), others=(45, 65), prestressed=(30, 35), prestressed_others=(65, None)
    ),
    "IIIb": under_chlorides(
        best=(30, 35),
        blended=(30, 35),
        others=(40, None),
        prestressed=(35, 40),
        prestressed_others=(45, None),
    ),
    "IIIc": _SPLASHED,
    "IV": _SPLASHED,
}
