"""A deck that passes everything, and for each check a fault that makes it fail."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import pytest

from tests.references.decks import CODES, checks_of, design_of, project_with
from ubeam_report.checks import catalogue
from ubeam_report.checks.audit import AUDITED
from ubeam_report.checks.record import PASS_MARK
from ubeam_report.checks.verification import verify

SOUND = {
    "beam_depth": 2000,
    "web_thickness": 220,
    "slab_thickness": 330,
    "beam_fck": 60,
    "slab_fck": 45,
    "top_strands": 8,
    "sleeved_layer_2": 1,
    "sleeved_layer_3": 2,
}
SOUND_BARS = {
    "web_links": (20, 125),
    "web_skin_bars": (8, 80),
    "top_flange_bars": (16, 12),
    "bottom_flange_bars": (16, 16),
    "end_splitting_bars": (20, 12),
    "end_tie_bars": (20, 32),
}
# The Eurocode's flat strut pulls hard at the bearing, so the strands need more length behind it.
SOUND_PROJECT = {"deck.overhang_m": 0.8}
LIGHTEST = (6, 300)
EN = "EN 1992-2"


@dataclass(frozen=True, eq=False)
class Fault:
    """`fails` lists the checks that it must fail; it may fail others too."""

    name: str
    fails: str
    design: dict = field(default_factory=dict)
    bars: dict = field(default_factory=dict)
    project: dict = field(default_factory=dict)
    code: str = "EHE-08"

    def applied(self):
        project = project_with(self.code, SOUND_PROJECT | self.project)
        return project, design_of(project, SOUND_BARS | self.bars, **SOUND | self.design)


FAULTS = (
    Fault(
        "overjacked",
        "stress.jacking stress.strand_release",
        project={"construction.jacking_stress_mpa": 1690},
    ),
    Fault(
        "too much prestress at the ends",
        "stress.release_compression stress.release_tension handling.compression handling.tension",
        {"bottom_strands": 99, "top_strands": 0, "sleeved_layer_2": 0, "sleeved_layer_3": 0},
    ),
    Fault(
        "too few strands",
        "stress.casting_tension stress.service_tension cracking.decompression cracking.beam_width "
        "bending.casting bending.composite fatigue.strands fatigue.beam_bars handling.twist",
        {"bottom_strands": 15},
    ),
    Fault(
        "hardly any tension steel",
        "bending.minimum_steel",
        {"bottom_strands": 6},
        {"bottom_flange_bars": (6, 8)},
    ),
    Fault(
        "shallow beam",
        "stress.casting_compression stress.service_compression stress.sustained_compression "
        "stress.strand_service deflection.instantaneous fatigue.concrete",
        {"beam_depth": 750},
        code=EN,
    ),
    Fault(
        "flexible deck",
        "deflection.traffic deflection.deferred",
        {"beam_depth": 750, "bottom_strands": 20},
        code="Código Estructural",
    ),
    Fault(
        "thin webs on a narrow soffit",
        "shear.web_crushing shear.flange_crushing torsion.struts torsion.interaction detailing.web_fit",
        {
            "web_thickness": 40,
            "beam_depth": 1300,
            "bottom_width": 600,
            "bottom_thickness": 100,
            "beam_fck": 35,
            "bottom_strands": 20,
        },
    ),
    Fault(
        "thin, weak slab",
        "stress.slab_transverse shear.slab shear.punching detailing.grade detailing.slab_fit "
        "detailing.greatest_steel detailing.anchorage",
        {"slab_thickness": 120, "slab_fck": 25},
        code=EN,
    ),
    Fault(
        "overloaded slab",
        "stress.slab_compression shear.punching_crushing",
        {"slab_thickness": 120, "slab_fck": 25, "beam_depth": 1200},
        project={"overrides.vehicle_kn": 3000, "deck.pavement_m": 0.02},
    ),
    Fault(
        "light web links",
        "shear.links torsion.links transverse.web fatigue.links handling.web_spreading interface.shear "
        "detailing.least_links detailing.link_slenderness",
        bars={"web_links": LIGHTEST},
    ),
    Fault(
        "light links in the bottom flange",
        "shear.flange_steel torsion.flange_links transverse.bottom_flange",
        bars={"bottom_flange_links": LIGHTEST},
    ),
    Fault(
        "light slab bars",
        "transverse.cantilever transverse.hogging transverse.sagging transverse.longitudinal "
        "stress.slab_bars cracking.slab_width fatigue.slab_bars torsion.slab_steel detailing.least_steel",
        bars=dict.fromkeys(
            (
                "slab_top_transverse",
                "slab_cantilever_extra",
                "slab_bottom_transverse",
                "slab_bottom_longitudinal",
            ),
            LIGHTEST,
        ),
        code=EN,
    ),
    Fault(
        "light end details",
        "shear.bearing_tie torsion.diaphragm handling.splitting",
        bars={"end_tie_bars": (0, 0), "diaphragm_bars": (12, 4), "end_splitting_bars": (12, 4)},
        code=EN,
    ),
    Fault("no steel at the top", "handling.top_steel", {"top_strands": 0}, {"top_flange_bars": (6, 4)}),
    Fault(
        "long cantilevers with no steel along the top",
        "torsion.top_chord handling.overturning",
        {"beam_spacing": 3000},
        {"web_skin_bars": (8, 4), "top_flange_bars": (6, 4)}
        | {"slab_top_longitudinal": LIGHTEST, "slab_bottom_longitudinal": LIGHTEST},
        {"deck.span_m": 14},
    ),
    Fault("narrow joint", "interface.crushing detailing.outline detailing.bar_fit", {"top_flange_width": 90}),
    Fault("sparse flange links", "interface.spacing detailing.spacing", bars={"top_flange_links": (10, 700)}),
    Fault(
        "wide, thin top flanges",
        "transverse.top_flange",
        {"top_flange_width": 1200, "top_flange_thickness": 100},
        {"top_flange_links": LIGHTEST},
    ),
    Fault(
        "long, narrow beam",
        "handling.roll handling.tipping handling.flange_buckling",
        {"bottom_width": 450, "beam_depth": 1300, "top_flange_width": 180, "web_thickness": 100},
        project={"deck.span_m": 45},
    ),
    Fault(
        "too big for the road",
        "handling.weight handling.width handling.height",
        {"beam_depth": 3200, "web_thickness": 450, "bottom_width": 3200},
    ),
    Fault(
        "top flanges that meet",
        "detailing.outline",
        {"beam_depth": 700, "bottom_width": 900, "web_thickness": 140, "top_flange_width": 1000},
    ),
    Fault("beams that overlap", "detailing.beam_layout", {"beam_spacing": 2400}),
    Fault("more strands than places", "detailing.strand_fit", {"bottom_strands": 110}),
    Fault("coarse aggregate", "detailing.strand_spacing", project={"materials.aggregate_mm": 32}),
    Fault("little cover", "detailing.cover", project={"site.cover_mm": {"beam": 15, "slab": 15}}),
)
AUDIT_FAULT = Fault(
    "too few strands and light bars",
    " ".join("audit." + check_id.replace(".", "_") for check_id in AUDITED),
    {"bottom_strands": 15},
    {name: LIGHTEST for fault in FAULTS for name, bars in fault.bars.items() if bars == LIGHTEST},
)


@cache
def _sound(code):
    return verify(*Fault("none", "", code=code).applied())


@pytest.mark.parametrize("code", CODES)
def test_the_sound_deck_passes(code):
    assert [(result.id, result.utilisation) for result in _sound(code).failures] == []


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault.name)
def test_a_fault_fails_its_checks(fault):
    failed = {check.id for check in checks_of(*fault.applied()) if check.utilisation.max() > PASS_MARK}
    assert set(fault.fails.split()) - failed == set()


def test_a_fault_fails_the_audit():
    failed = {result.id for result in verify(*AUDIT_FAULT.applied()).failures if result.status == "fail"}
    assert set(AUDIT_FAULT.fails.split()) - failed == set()


def test_every_check_has_a_fault():
    """Ids are also read from the source, to catch one that the sound deck never reaches."""
    source = "".join(path.read_text("utf-8") for path in Path(catalogue.__file__).parent.glob("*.py"))
    written = re.findall(rf'(?<!f)"((?:{"|".join(catalogue.FAMILIES)})\.[a-z_]*[a-z])"', source)
    verified = [result.id for code in CODES for result in _sound(code).results]
    covered = {check_id for fault in (*FAULTS, AUDIT_FAULT) for check_id in fault.fails.split()}
    assert covered == {*written, *verified}
