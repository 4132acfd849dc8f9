"""Exposure classes and clause numbers."""

from ubeam_report.codes.common import exposure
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

# Tables 37.2.4.1.a and b
COVERS = {
    "I": exposure.DRY,
    "IIa": exposure.HUMID,
    "IIb": exposure.WET_AND_DRY,
    "IIIa": exposure.MARINE_AIR,
    "IIIb": exposure.SUBMERGED,
    "IIIc": exposure.CHLORIDES,
    "IV": exposure.CHLORIDES,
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

_ARTICLES = {
    "stress": "49.2.1",
    "stress.jacking": "20.2.1",
    "stress.strand_release": "20.2.1",
    "stress.strand_service": "",
    "stress.release_tension": "49.2.3",
    "stress.casting_tension": "49.2.3",
    "stress.service_tension": "49.2.3",
    "stress.sustained_compression": "",
    "stress.slab_bars": "",
    "cracking": "49.2.4",
    "cracking.decompression": "49.2.2",
    "bending": "42.1",
    "bending.minimum_steel": "42.3.2",
    "shear": "44.2.3",
    "shear.web_crushing": "44.2.3.1",
    "shear.links": "44.2.3.2.2",
    "shear.bearing_tie": "44.2.3.4.2",
    "shear.flange_crushing": "44.2.3.5",
    "shear.flange_steel": "44.2.3.5",
    "shear.slab": "44.2.3.2.1.2",
    "shear.punching": "46.3",
    "shear.punching_crushing": "46.4.3",
    "torsion": "45.2.2.2",
    "torsion.struts": "45.2.2.1",
    "torsion.interaction": "45.3.2.2",
    "torsion.top_chord": "45.3.2.1",
    "torsion.diaphragm": "40.2",
    "interface": "47.2.2",
    "interface.spacing": "47.3",
    "transverse": "42.1",
    "fatigue": "48.2.2",
    "fatigue.concrete": "",
    "handling.compression": "49.2.1",
    "handling.tension": "49.2.3",
    "detailing.grade": "37.3.2",
    "detailing.cover": "37.2.4",
    "detailing.strand_fit": "70.2.2",
    "detailing.strand_spacing": "70.2.2",
    "detailing.bar_fit": "69.4.1",
    "detailing.web_fit": "69.4.1",
    "detailing.slab_fit": "69.4.1",
    "detailing.least_steel": "42.3.5",
    "detailing.least_links": "44.2.3.4.1",
    "detailing.spacing": "42.3.1, 44.2.3.4.1",
    "detailing.anchorage": "69.5",
}
CHECK_CLAUSES = {check: article and f"EHE-08 {article}" for check, article in _ARTICLES.items()}
