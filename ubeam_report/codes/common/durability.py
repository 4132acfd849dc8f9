"""Wires the grades, covers and crack rules that follow from a member's exposure, frost class and cement."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.common.citing import CitingCode
from ubeam_report.codes.common.exposure import FROST_COVERS, STRONG_FCK, CoverRow, Exposure, SpanishCover
from ubeam_report.codes.concrete import (
    CEMENT_TYPES,
    BeamCrackRule,
    CementType,
    Member,
)


@dataclass(frozen=True, kw_only=True)
class CommonDurability(CitingCode):
    """Subclasses give each field below as a `constant`. A zero grade or cover leaves it to the table."""

    exposure_rules: ClassVar[Mapping[str, Exposure]]
    frost_rules: ClassVar[Mapping[str, Exposure]]
    cement_covers: ClassVar[Mapping[str, SpanishCover]] = {}  # empty where the cement has no say
    chlorides_compress_whole_section: ClassVar[bool]
    beam_crack_mm: float
    slab_crack_mm: float
    decompression_margin_mm: float
    least_beam_fck: float
    least_slab_fck: float
    least_beam_cover_mm: float
    least_strand_cover_mm: float
    least_slab_cover_mm: float
    precast_cover_margin_mm: float
    in_situ_cover_margin_mm: float

    def _rules(self, exposure: str, member: Member) -> Exposure:
        rules = self.exposure_rules[exposure]
        frost = self.conditions.frost(member)
        return rules if frost == "none" else rules.together_with(self.frost_rules[frost])

    def beam_crack_rule(self, exposure: str) -> BeamCrackRule:
        """Return the crack width and the decompression that a beam's exposure and frost class call for."""
        combination = self._rules(exposure, "beam").decompression
        margin = self.steel.strand_diameter / 2 + self.decompression_margin_mm
        if combination != "frequent":
            return BeamCrackRule(self.beam_crack_mm, combination, margin)
        return BeamCrackRule(None, combination, math.inf if self.chlorides_compress_whole_section else margin)

    def slab_crack_limit(self, exposure: str) -> float:
        """Return the slab's widest crack (mm) under the quasi-permanent combination."""
        return self.slab_crack_mm or self._rules(exposure, "slab").slab_crack

    def least_grade(self, exposure: str, member: Member, *, life_years: float = 100) -> float:
        """Return the least fck (MPa) for a member's exposure, frost class and cement."""
        if given := self.least_slab_fck if member == "slab" else self.least_beam_fck:
            return given
        rules = self._rules(exposure, member)
        rows = [] if self._given_cover(member) else self._cover_rows(exposure, member)
        if any(row.cells(life_years)[0] is None for row in rows):
            return STRONG_FCK  # the table has no cover for a weaker concrete
        return rules.slab_fck if member == "slab" else rules.beam_fck

    def cement_type(self, exposure: str, member: Member) -> CementType | None:
        """Return the cement, given or assumed, that sets the cover, or None where the cover ignores it."""
        if not self.cement_covers:
            return None
        assumed: CementType = (
            "CEM I with silica fume" if self.exposure_rules[exposure].has_chlorides else "CEM I"
        )
        return self.conditions.cement_type(member) or assumed

    def require_cover(self, exposure: str, member: Member, *, life_years: float) -> None:
        """Raise a ValueError, worded for the user, if the code tabulates no cover for a member."""
        cement = self.cement_type(exposure, member)
        members: tuple[Member, ...] = ("slab",) if member == "slab" else ("beam", "strand")
        if cement is None or all(self._given_cover(one) for one in members):
            return
        table = self.cement_covers[exposure]
        suitable = [one for one in CEMENT_TYPES if table.row(member, one).cells(life_years)[1]]
        if cement not in suitable:
            keys = " and ".join(f"overrides.least_{one}_cover_mm" for one in members)
            raise ValueError(
                f"{self.name} tabulates no cover for a {members[0]} of {cement} in class {exposure} for "
                f"{life_years:g} years: choose one of {', '.join(suitable)}, or give the cover of a special "
                f"study in {keys}"
            )

    def cover(self, exposure: str, member: Member, *, fck: Real, life_years: float) -> Array:
        """Return the least nominal cover (mm) in the shape of `fck`, margin included."""
        margin = self.in_situ_cover_margin_mm if member == "slab" else self.precast_cover_margin_mm
        if given := self._given_cover(member):
            return np.full(np.shape(fck), given + margin, dtype=float)
        return np.asarray(self._table_cover(exposure, member, fck, life_years) + margin, dtype=float)

    def _given_cover(self, member: Member) -> float:
        return float(getattr(self, f"least_{member}_cover_mm"))

    def _cover_rows(self, exposure: str, member: Member) -> list[CoverRow]:
        """Return the rows of the exposure and of the frost class, in a code whose covers go by cement."""
        cement = self.cement_type(exposure, member)
        if cement is None:
            return []
        tables = (self.cement_covers[exposure], FROST_COVERS.get(self.conditions.frost(member)))
        return [table.row(member, cement) for table in tables if table]

    def _table_cover(self, exposure: str, member: Member, fck: Real, life_years: float) -> Array:
        """Return the largest of the covers (mm) that the exposure and the frost class ask for."""
        self.require_cover(exposure, member, life_years=life_years)
        return np.asarray(
            np.max([row.least(fck, life_years) for row in self._cover_rows(exposure, member)], axis=0)
        )
