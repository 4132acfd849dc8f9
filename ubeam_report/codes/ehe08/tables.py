"""Exposure classes, and the code's own numbers and symbols for the common formulas."""

from ubeam_report.codes.common.exposure import Exposure

# Tables 37.3.2.b and 5.1.1.2
EXPOSURES = {
    "I": Exposure(25, 25, 0.4, None),
    "IIa": Exposure(25, 25, 0.3, "quasi_permanent"),
    "IIb": Exposure(30, 30, 0.3, "quasi_permanent"),
    "IIIa": Exposure(30, 30, 0.2, "frequent"),
    "IIIb": Exposure(30, 35, 0.2, "frequent"),
    "IIIc": Exposure(35, 35, 0.1, "frequent"),
    "IV": Exposure(30, 35, 0.2, "frequent"),
}

FORMULA_SYMBOLS = {"V_s": "V_su", "v_Rd_c": "tau_rd"}
FORMULA_CLAUSES = {
    "ageing": "31.3",
    "design_strength": "39.4",
    "flexural_strength": "39.1",
    "bar": "38.3",
    "strand": "38.6",
    "jacking": "20.2.1",
    "released_strand": "20.2.1",
    "creep": "39.8",
    "shrinkage": "39.7",
    "release_compression": "49.2.1",
    "compression": "49.2.1",
    "compression_factor": "44.2.3.1",
    "links": "44.2.3.2.2",
    "slab_shear": "44.2.3.2.1.2",
    "punching": "46.3",
    "web_cracking": "",
    "perimeter": "46.2",
    "punching_links": "46.4",
    "slab_links": "46.5",
    "flange_steel": "44.2.3.5",
    "torsion_links": "45.2.2.2",
    "torsion_spacing": "45.2.3",
    "strand_fatigue": "38.11",
    "strand_spacing": "70.2.2",
    "joint_spacing": "47.3",
    "bar_spacing": "42.3.1",
    "least_steel": "42.3.2",
    "least_slab_steel": "42.3.5",
}
