"""A strip of slab, web or flange with one layer of bars in tension. Everything is per mm of width."""

from dataclasses import dataclass
from functools import cached_property

from ubeam_report.arrays import Array, Real, at_least, minimum, sqrt
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.codes.formula import formula
from ubeam_report.codes.units import Mm, Mm2PerMm, MPa, NmmPerMm, NPerMm, Ratio


@formula("d")
def effective_depth(*, h: Mm, c: Mm, phi: Mm) -> Mm:
    """The depth to the centre of bars of diameter phi under a cover c."""
    return at_least(h - c - phi / 2, 1)


@formula("m_Rd")
def _resistance(*, a_s: Mm2PerMm, f_yd: MPa, omega_lim: Ratio, d: Mm, f_cd: MPa, k: Ratio) -> NmmPerMm:
    """Steel beyond the amount that yields is not counted."""
    U: NPerMm = minimum(a_s * f_yd, omega_lim * d * f_cd)
    return U * (d - k * U / f_cd)


@formula("m_lim")
def _concrete_limit(*, omega_lim: Ratio, k: Ratio, d: Mm, f_cd: MPa) -> NmmPerMm:
    return omega_lim * (1 - k * omega_lim) * d**2 * f_cd


@formula("a_m")
def _needed(*, m_Ed: NmmPerMm, d: Mm, k: Ratio, f_cd: MPa, f_yd: MPa) -> Mm2PerMm:
    z: Mm = d * (1 + sqrt(at_least(1 - 4 * k * m_Ed / (f_cd * d**2), 0))) / 2
    return m_Ed / (z * f_yd)


@formula("a_s_x")
def _in_stiffness(*, a_s_ef: Mm2PerMm, k_skew: Ratio) -> Mm2PerMm:
    return k_skew * a_s_ef


@formula("x")
def _cracked_axis(*, E_s: MPa, E_cm: MPa, a_s: Mm2PerMm, d: Mm) -> Mm:
    a_e: Mm2PerMm = a_s * E_s / E_cm
    return sqrt(a_e * (a_e + 2 * d)) - a_e


@formula("sigma_s")
def _bar_stress(*, m: NmmPerMm, a_s: Mm2PerMm, d: Mm, x: Mm) -> MPa:
    return m / (a_s * (d - x / 3))


@formula("sigma_c")
def _concrete_stress(*, m: NmmPerMm, d: Mm, x: Mm) -> MPa:
    return 2 * m / (x * (d - x / 3))


@formula("x")
def _axis_with_far_bars(*, alpha_e: Ratio, a_s: Mm2PerMm, d: Mm, a_s_2: Mm2PerMm, d_2: Mm) -> Mm:
    a_e: Mm2PerMm = alpha_e * a_s + (alpha_e - 1) * a_s_2
    return sqrt(a_e**2 + 2 * (alpha_e * a_s * d + (alpha_e - 1) * a_s_2 * d_2)) - a_e


@formula("sigma_c")
def _stress_with_far_bars(*, m: NmmPerMm, x: Mm, d: Mm, alpha_e: Ratio, a_s_2: Mm2PerMm, d_2: Mm) -> MPa:
    """From moments about the bars in tension."""
    a_2: Mm2PerMm = (alpha_e - 1) * a_s_2 * (1 - d_2 / x)
    return m / (x / 2 * (d - x / 3) + a_2 * (d - d_2))


@formula("alpha_e")
def _modular_ratio(*, E_s: MPa, E_cm: MPa) -> Ratio:
    return E_s / E_cm


@formula("d_2")
def _to_centre(*, c: Mm, phi: Mm) -> Mm:
    return c + phi / 2


@dataclass(frozen=True)
class Strip:
    """`cover` runs to the bars themselves, through any layer outside them.

    Bars that cross the section on a skew count by their `alignment`, the square of its cosine. `area` has
    that factor once, as their force does; their stiffness has it twice. `far_face` holds the bars of the
    compressed face, which count only for the concrete's elastic stress.
    """

    code: ConcreteCode
    fck: Array
    thickness: Array
    cover: Array
    diameter: Real
    area: Real
    alignment: float = 1.0
    far_face: "Strip | None" = None

    @cached_property
    def depth(self) -> Array:
        """The effective depth (mm)."""
        return effective_depth(h=self.thickness, c=self.cover, phi=self.diameter)

    @cached_property
    def neutral_axis(self) -> Array:
        """The depth (mm) of the compression in the cracked, elastic section."""
        modulus = self.code.modulus(fck=self.fck)
        return _cracked_axis(E_s=self.code.bar_modulus, E_cm=modulus, a_s=self.stiff_area, d=self.depth)

    @cached_property
    def stiff_area(self) -> Real:
        """The area (mm²/mm) that counts for stiffness."""
        return self.area if self.alignment == 1 else _in_stiffness(a_s_ef=self.area, k_skew=self.alignment)

    @cached_property
    def _with_far_face(self) -> dict[str, Real] | None:
        """The cracked section with the bars of both faces, in the symbols of its formulas."""
        if (far := self.far_face) is None:
            return None
        section: dict[str, Real] = {
            "alpha_e": _modular_ratio(E_s=self.code.bar_modulus, E_cm=self.code.modulus(fck=self.fck)),
            "d": self.depth,
            "a_s_2": far.stiff_area,
            "d_2": _to_centre(c=far.cover, phi=far.diameter),
        }
        return {**section, "x": _axis_with_far_bars(**section, a_s=self.stiff_area)}

    @cached_property
    def _block(self) -> tuple[Array, Array, Array]:
        """fcd; k, which times force / fcd is the depth of the compression; and the force at first yield."""
        law = self.code.parabola(fck=self.fck)
        code = self.code
        rising = law.peak_strain / law.ultimate_strain
        n = law.exponent
        fullness = 1 - rising / (n + 1)
        centroid = 1 - (0.5 - rising**2 / ((n + 1) * (n + 2))) / fullness
        balanced = law.ultimate_strain / (law.ultimate_strain + code.bar_design_stress() / code.bar_modulus)
        return code.design_strength(fck=self.fck), centroid / fullness, fullness * balanced

    @property
    def resistance(self) -> Array:
        """The ultimate moment (N·mm/mm)."""
        fcd, k, omega = self._block
        fyd = self.code.bar_design_stress()
        return _resistance(a_s=self.area, f_yd=fyd, omega_lim=omega, d=self.depth, f_cd=fcd, k=k)

    @property
    def concrete_limit(self) -> Array:
        """The largest moment (N·mm/mm) with the bars yielding."""
        fcd, k, omega = self._block
        return _concrete_limit(omega_lim=omega, k=k, d=self.depth, f_cd=fcd)

    def needed(self, moment: Array) -> Array:
        """The area of bars (mm²/mm) that an ultimate moment needs at this depth."""
        fcd, k, _ = self._block
        return _needed(m_Ed=moment, d=self.depth, k=k, f_cd=fcd, f_yd=self.code.bar_design_stress())

    def bar_stress(self, moment: Array) -> Array:
        """The stress (MPa) in the bars of the cracked, elastic section."""
        return _bar_stress(m=moment, a_s=self.area, d=self.depth, x=self.neutral_axis)

    def concrete_stress(self, moment: Array) -> Array:
        """The stress (MPa) at the compressed face of the cracked, elastic section."""
        if (section := self._with_far_face) is not None:
            return _stress_with_far_bars(m=moment, **section)
        return _concrete_stress(m=moment, d=self.depth, x=self.neutral_axis)
