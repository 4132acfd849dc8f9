"""What a precaster can cast, debond, lift and carry."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant

_DEBONDING = "AASHTO LRFD 5.9.4.3.3"
_SPLITTING = "AASHTO LRFD 5.9.4.4.1"


@dataclass(frozen=True, kw_only=True)
class PrecastingPractice:
    """The values of the rules for the mould, the strands' sleeves and the handling of the bare beam."""

    mould_opening_mm: float = constant(300, "", 0, 1500, "mm")
    cover_per_aggregate: float = constant(0.8, "EHE-08 37.2.4.1", 0, 2)
    link_slenderness: float = constant(200, "", 50, 1000)

    debonded_row_share: float = constant(0.45, _DEBONDING, 0, 1)
    sleeve_ends_together: float = constant(6, _DEBONDING, 2, 100)
    sleeve_ends_share: float = constant(0.4, "", 0, 1)
    sleeve_stagger_diameters: float = constant(60, _DEBONDING, 1, 200)

    handling_stability_factor: float = constant(1.5, "", 1, 3)
    handling_bow_ratio: float = constant(0.001, "", 0, 0.005)
    handling_support_offset_mm: float = constant(25, "", 0, 100, "mm")
    hanging_tilt_rad: float = constant(0.2, "", 0.02, 0.4, "rad")
    lorry_tilt_rad: float = constant(0.12, "", 0, 0.3, "rad")
    uneven_pour_share: float = constant(0.1, "", 0, 0.5)
    casting_stabilising_factor: float = constant(0.9, "", 0.5, 1)
    flange_buckling_factor: float = constant(2, "", 1, 5)
    splitting_force_share: float = constant(0.04, _SPLITTING, 0.01, 0.2)
    splitting_stress_mpa: float = constant(140, _SPLITTING, 50, 435, "MPa")
    top_strand_gain_mpa: float = constant(200, "", 0, 400, "MPa")
