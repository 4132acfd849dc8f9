"""Exposure classes, covers, and the code's own numbers and symbols for the common formulas."""

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.common.exposure import SHORT_LIFE_YEARS, Exposure

STRAND_BOND_COVER = 1.5  # diameters, 4.4.1.2(3)

# Tables E.1N and 7.101N; bridges start at C30/37.
EXPOSURES = {
    "X0": Exposure(30, 30, 0.3, None),
    "XC1": Exposure(30, 30, 0.3, None),
    "XC2": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XC3": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XC4": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XD1": Exposure(30, 30, 0.3, "frequent"),
    "XD2": Exposure(30, 30, 0.3, "frequent"),
    "XD3": Exposure(35, 35, 0.3, "frequent"),
    "XS1": Exposure(30, 30, 0.3, "frequent"),
    "XS2": Exposure(35, 35, 0.3, "frequent"),
    "XS3": Exposure(35, 35, 0.3, "frequent"),
}

# Tables 4.3N and 4.4N: the grade that earns one structural class, and the bars' cover in classes S2 to S5.
_COVERS = {
    "X0": (30, (10, 10, 10, 15)),
    "XC1": (30, (10, 10, 15, 20)),
    "XC2": (35, (15, 20, 25, 30)),
    "XC3": (35, (15, 20, 25, 30)),
    "XC4": (40, (20, 25, 30, 35)),
    "XD1": (40, (25, 30, 35, 40)),
    "XD2": (40, (30, 35, 40, 45)),
    "XD3": (45, (35, 40, 45, 50)),
    "XS1": (40, (25, 30, 35, 40)),
    "XS2": (45, (30, 35, 40, 45)),
    "XS3": (45, (35, 40, 45, 50)),
}


def bar_cover(exposure: str, fck: Real, life_years: float) -> Array:
    """Return the least cover (mm) of bars for durability, in the shape of `fck`.

    From class S4 it goes two up for 100 years and one down, for slab geometry or a factory's control.
    """
    strong, (s2, s3, s4, s5) = _COVERS[exposure]
    reduced, plain = (s2, s3) if life_years <= SHORT_LIFE_YEARS else (s4, s5)
    return np.where(np.asarray(fck) >= strong, reduced, plain)


def strand_cover(exposure: str, fck: Real, life_years: float, diameter: float) -> Array:
    """Return the least cover (mm) of strands: that of table 4.5N, and at least what bond needs."""
    extra = 0 if exposure == "X0" else 10
    return np.asarray(np.maximum(bar_cover(exposure, fck, life_years) + extra, STRAND_BOND_COVER * diameter))


FORMULA_SYMBOLS = {"K": "alpha_cw", "V_s": "V_Rd_s", "f_ct_d": "f_ctd"}
FORMULA_CLAUSES = {
    "ageing": "3.1.2",
    "design_strength": "3.1.6",
    "flexural_strength": "3.1.8",
    "bar": "3.2.7",
    "strand": "3.3.6",
    "jacking": "5.10.2.1",
    "released_strand": "5.10.3",
    "creep": "B.1",
    "shrinkage": "3.1.4",
    "release_compression": "5.10.2.2",
    "compression": "7.2",
    "compression_factor": "6.2.3",
    "links": "6.2.3",
    "slab_shear": "6.2.2",
    "punching": "6.4.4",
    "web_cracking": "QQ",
    "perimeter": "6.4.2",
    "punching_links": "6.4.5",
    "slab_links": "9.3.2",
    "flange_steel": "6.2.4",
    "torsion_links": "6.3.2",
    "joint_spacing": "",
    "bar_spacing": "9.3.1.1",
    "strand_spacing": "8.10.1.2",
    "least_steel": "9.2.1.1",
    "least_slab_steel": "9.3.1.1",
}
