"""Faults that fail the checks of checks/bearings.py."""

from tests.checks.fault import Fault

FAULTS = (
    Fault(
        "beams close together on narrow soffits",
        "bearing.uplift bearing.fit",
        {"bottom_width": 900, "beam_spacing": 3000},
        project={
            "bearings.anchored": False,
            "bearings.pad": {"along_mm": 400, "across_mm": 500, "layers": 5},
        },
    ),
    Fault(
        "a small, tall pad",
        "bearing.strain bearing.shear_strain bearing.plates bearing.stability",
        project={"bearings.pad": {"along_mm": 150, "across_mm": 200, "layers": 6, "plate_mm": 2}},
    ),
    Fault(
        "a large, thin pad",
        "bearing.rotation bearing.sliding bearing.least_pressure",
        project={
            "bearings.anchored": False,
            "bearings.pad": {"along_mm": 700, "across_mm": 800, "layers": 2, "layer_mm": 5},
        },
    ),
)
