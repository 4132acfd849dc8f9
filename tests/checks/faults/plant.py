"""Faults that fail the checks of checks/plant.py."""

from dataclasses import replace

from tests.checks.fault import Fault
from tests.model.outlines import REAL, mould_of


class SmallPlant(Fault):
    """The sound deck, cast in a plant for beams of 20 m, 500 kN and 10 MN of prestress."""

    def applied(self):
        project, design = super().applied()
        mould = mould_of(REAL["VA-160"], longest=20_000, heaviest=500e3, bed_force=10e6)
        return project, replace(design, mould=mould, values={**design.values, **mould.dimensions})


FAULTS = (
    Fault(
        "too big for the road",
        "handling.weight handling.width handling.height",
        {"beam_depth": 3200, "web_thickness": 450, "bottom_width": 3200},
    ),
    SmallPlant("too big for the plant", "handling.weight handling.length handling.bed_force"),
)
