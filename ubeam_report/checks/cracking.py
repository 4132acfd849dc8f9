"""Decompression and crack width."""

from collections.abc import Iterator

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.checks.places import along, in_slab_zones
from ubeam_report.checks.record import Check
from ubeam_report.checks.stress import AGES, tension_on_cracks
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, MPa, NmmPerMm
from ubeam_report.loads.local_effects import LocalEffect
from ubeam_report.mechanics.analysis import Analysis
from ubeam_report.mechanics.stresses import cracked_strand_stress, service_fibre
from ubeam_report.mechanics.strip import Strip
from ubeam_report.model.strands import GRID

# Strand bonds less well than ribbed bar (EN 1992-1-1 table 6.2), so less of its area controls a crack.
_STRAND_BOND = 0.6


@formula("m_cr")
def _cracking_moment(*, f_ctm: MPa, h: Mm) -> NmmPerMm:
    return f_ctm * h**2 / 6


@formula("m")
def _on_open_cracks(*, m_k: NmmPerMm, m_cr: NmmPerMm, m_qp: NmmPerMm) -> NmmPerMm:
    return where(m_k > m_cr, m_qp, 0)


def checks(analysis: Analysis) -> Iterator[Check]:
    code, designs, strands = analysis.code, analysis.designs, analysis.geometry.strands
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
        area=_STRAND_BOND * bonded / designs.bottom_width,
        h=designs.bottom_thickness,
        d=maximum(designs.bottom_thickness - lowest, 1.0),
        x=0.0,
        in_bending=False,
    )
    where_ = {"stage": "final", "combination": "frequent", "part": "bottom_flange"}
    yield along(analysis, "cracking.beam_width", width, rule.width, "mm", **where_)


def slab_width(analysis: Analysis, strip: Strip, spacing: Array, effect: LocalEffect, part: str) -> Check:
    code, combine = analysis.code, analysis.combine
    cracking = _cracking_moment(f_ctm=code.tensile_strength(fck=strip.fck), h=strip.thickness)
    moment = _on_open_cracks(
        m_k=combine.characteristic_local_moment(effect),
        m_cr=cracking,
        m_qp=combine.sustained_local_moment(effect),
    )
    width = code.crack_width(
        fck=strip.fck,
        sigma_s=strip.bar_stress(moment),
        sigma_sr=strip.bar_stress(cracking),
        cover=strip.cover,
        diameter=strip.diameter,
        spacing=spacing,
        area=strip.area,
        h=strip.thickness,
        d=strip.depth,
        x=strip.neutral_axis,
        in_bending=True,
    )
    limit = code.slab_crack_limit(analysis.project.site.slab_exposure)
    where_ = {"stage": "service", "combination": "quasi_permanent", "part": part}
    return in_slab_zones(analysis, "cracking.slab_width", width, limit, "mm", **where_)
