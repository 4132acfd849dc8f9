"""Decompression and crack width."""

from collections.abc import Iterator

from ubeam_report.arrays import maximum
from ubeam_report.checks.places import along
from ubeam_report.checks.record import Check
from ubeam_report.checks.spec import CheckSpec, OfConcrete
from ubeam_report.checks.stress import AGES, tension_on_cracks
from ubeam_report.codes.citations import cite
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.stresses import cracked_strand_stress, service_fibre
from ubeam_report.model.strands import GRID

# Strand bonds less well than ribbed bar (EN 1992-1-1 table 6.2), so less of its area controls a crack.
_STRAND_BOND = 0.6


def checks(analysis: Analysis) -> Iterator[Check]:
    profile = analysis.profile
    code = analysis.code
    designs = analysis.designs
    strands = analysis.geometry.strands
    rule = code.beam_crack_rule(analysis.project.site.beam_exposure)
    lowest = strands.height.min(axis=1, keepdims=True)

    if rule.decompression is None:
        yield Check("cracking.decompression", 0.0, 1.0, "MPa", "service", "quasi_permanent", applies=False)
    else:
        deck = analysis.combine.largest_deck_moment(
            analysis.actions.moment, rule.decompression, analysis.local.distortion
        )
        height = maximum(lowest - rule.margin, 0.0)
        for age in AGES:
            fibre = service_fibre(
                analysis, height, getattr(analysis.prestress, age), code.prestress_lower, deck
            )
            where_ = {"stage": age, "combination": rule.decompression, "part": "bottom_flange"}
            yield along(analysis, "cracking.decompression", fibre.load, fibre.prestress, "MPa", **where_)

    if rule.width is None:
        yield Check("cracking.beam_width", 0.0, 1.0, "mm", "final", "frequent", applies=False)
        return
    tension = tension_on_cracks(analysis, "final", "frequent")
    bonded = maximum((analysis.prestress.area * strands.bottom[:, :, None]).sum(axis=1), 1.0)
    width = code.crack_width(
        fck=designs.beam_fck,
        sigma_s=cracked_strand_stress(analysis, tension),
        # The crack is already there, so no stiffening from a first-cracking stress is counted.
        sigma_sr=0.0,
        cover=lowest - code.steel.strand_diameter / 2,
        diameter=code.steel.strand_diameter,
        spacing=GRID,
        area=_STRAND_BOND * bonded / profile.soffit_width,
        h=profile.floor_thickness,
        d=maximum(profile.floor_thickness - lowest, 1.0),
        x=0.0,
        in_bending=False,
    )
    where_ = {"stage": "final", "combination": "frequent", "part": "bottom_flange"}
    yield along(analysis, "cracking.beam_width", width, rule.width, "mm", **where_)


SPECS = (
    CheckSpec("cracking.decompression", cite(ehe="49.2.2", bridges="7.3.1(105)", codigo="art. 27.2")),
    CheckSpec("cracking.beam_width", cite(ehe="49.2.4", general="7.3.4")),
)
CALCULATIONS = (OfConcrete(checks),)
