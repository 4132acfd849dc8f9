"""Faults that fail the checks of checks/diaphragm.py."""

from tests.checks.fault import EN, Fault

FAULTS = (
    Fault(
        "light diaphragm bars",
        "torsion.diaphragm fatigue.diaphragm_tie torsion.diaphragm_anchorage",
        bars={"diaphragm_bars": (12, 4)},
        code=EN,
    ),
    Fault(
        "one bearing under a thin diaphragm with light uprights",
        "shear.hangers fatigue.hangers shear.hanger_anchorage torsion.diaphragm_struts",
        {"beam_depth": 1200, "beam_fck": 35},
        {"end_splitting_bars": (12, 4)},
        {"bearings.per_beam_end": 1, "deck.diaphragm_m": 0.2},
        code=EN,
    ),
)
