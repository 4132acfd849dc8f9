"""One web under a shear flow and a transverse moment, by the shifted strut of Thürlimann and Menn.

The diagonal strut needs only the width b of the web. Moved to the compressed face, it resists a moment at no
cost in steel. A larger moment puts more force into the legs, and an upright block of concrete at the face.
Strut and block both work at the strut's strength. docs/webs.md derives the formulas. Forces and moments are
per mm along the beam, and both legs of a link are alike, so the result holds for either sense of the moment.
"""

from dataclasses import dataclass
from functools import cached_property

from ubeam_report.arrays import Array, Real, at_least, at_most, clip, maximum, minimum, sqrt
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2, Mm2PerMm, MPa, NmmPerMm, NPerMm


@formula("c_s")
def leg_depth(*, c: Mm, phi: Mm, b_w: Mm) -> Mm:
    """Return the distance from a face to the axis of its leg. Legs that do not fit stay 2 mm apart."""
    return at_most(c + phi / 2, b_w / 2 - 1)


@formula("m_s")
def _strut_moment(*, n_w: NPerMm, b_s: Mm, f_cw: MPa) -> NmmPerMm:
    """Return what the strut's upright force loses by spreading over b_s, against a block of its own depth."""
    return n_w * (b_s - n_w / f_cw) / 2


@formula("y_0")
def _best_depth(*, m_Ed: NmmPerMm, m_s: NmmPerMm, f_cw: MPa, b_w: Mm, c_s: Mm) -> Mm:
    """Return the compressed depth that needs the least steel: y_1 with equal legs, y_2 with one leg slack."""
    mu: Mm2 = 2 * (m_Ed + m_s) / f_cw
    y_1: Mm = b_w / 2 - sqrt(at_least(b_w**2 / 4 - mu, 0))
    y_2: Mm = b_w - c_s - sqrt(at_least((b_w - c_s) ** 2 - mu, 0))
    return maximum(minimum(y_1, c_s), y_2)


@formula("y_max")
def _greatest_depth(*, n_w: NPerMm, f_cw: MPa, b_w: Mm, b_s: Mm, c_s: Mm) -> Mm:
    """Return the depth at which the block takes all that the strut leaves, or reaches the far leg."""
    return minimum(n_w / f_cw + maximum(b_w - b_s, 0), b_w - c_s)


@formula("a_req")
def _leg_area(
    *, m_Ed: NmmPerMm, m_s: NmmPerMm, n_w: NPerMm, y_0: Mm, y_max: Mm, f_cw: MPa, b_w: Mm, c_s: Mm, f_ywd: MPa
) -> Mm2PerMm:
    """Return the more stressed leg: half the upright force, and a couple for the moment that is left."""
    y: Mm = maximum(minimum(y_0, y_max), n_w / f_cw)
    m_c: NmmPerMm = f_cw * y * (b_w - y) / 2 - m_s
    return (f_cw * y / 2 + maximum(m_Ed - m_c, 0) / (b_w - 2 * c_s)) / f_ywd


@formula("m_lim")
def _concrete_limit(*, f_cw: MPa, y_max: Mm, b_w: Mm, c_s: Mm, m_s: NmmPerMm) -> NmmPerMm:
    """Return the moment that no more steel can raise."""
    return maximum(f_cw * y_max * (b_w - c_s - y_max / 2) - m_s, 0)


@dataclass(frozen=True)
class BentWeb:
    """Arrays broadcast against each other, in N, mm and MPa.

    `link_force` is what the truss asks of both legs together, and `strut_width` what its strut takes of the
    `thickness`. The compressed depth y is the upright force of strut and block over their `strength`.
    """

    thickness: Real
    leg_depth: Real
    strength: Real
    link_force: Real
    strut_width: Real
    moment: Real

    @cached_property
    def _strut_moment(self) -> Array:
        return _strut_moment(n_w=self.link_force, b_s=self.strut_width, f_cw=self.strength)

    @cached_property
    def _wall(self) -> dict[str, Real]:
        return {"f_cw": self.strength, "b_w": self.thickness, "c_s": self.leg_depth}

    @cached_property
    def _greatest_depth(self) -> Array:
        return _greatest_depth(n_w=self.link_force, b_s=self.strut_width, **self._wall)

    @cached_property
    def _best_depth(self) -> Array:
        return _best_depth(m_Ed=self.moment, m_s=self._strut_moment, **self._wall)

    def leg_area(self, steel_stress: Real) -> Array:
        """Return the area (mm²/mm) that each leg needs. It holds while the moment is within its limit."""
        return _leg_area(
            m_Ed=self.moment,
            m_s=self._strut_moment,
            n_w=self.link_force,
            y_0=self._best_depth,
            y_max=self._greatest_depth,
            f_ywd=steel_stress,
            **self._wall,
        )

    @property
    def moment_limit(self) -> Array:
        """Return the largest moment (N·mm/mm) that the concrete beside the strut can resist."""
        return _concrete_limit(y_max=self._greatest_depth, m_s=self._strut_moment, **self._wall)

    def _depth_range(self, leg_force: Real) -> Array:
        """Return how far y may lie either side of the leg, with legs that can each carry a force (N/mm).

        The strut's own moment does not change with its angle, so the two ends are the roots of a quadratic.
        """
        couple = leg_force * (self.thickness - 2 * self.leg_depth)
        spare = 2 * (couple - self.moment - self._strut_moment) / self.strength
        return sqrt(maximum(self.leg_depth**2 + spare, 0.0))

    def greatest_link_force(self, leg_force: Real) -> Array:
        """Return the largest force (N/mm) that a steeper truss may ask of such legs."""
        return clip(self.strength * (self.leg_depth + self._depth_range(leg_force)), 1e-9, 2 * leg_force)

    def least_depth(self, leg_force: Real) -> Array:
        """Return the compressed depth (mm) that a flatter strut must leave beside such legs."""
        far_leg = self.thickness - self.leg_depth
        moment = 2 * (self.moment + self._strut_moment) / self.strength
        one_leg = far_leg - sqrt(maximum(far_leg**2 - moment, 0.0))
        return clip(self.leg_depth - self._depth_range(leg_force), one_leg, self._best_depth)
