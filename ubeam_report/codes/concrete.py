"""What the checks ask of a concrete code. A code is one package that implements this class.

Units are N, mm, MPa and days; compression is positive. Arguments broadcast against each other. A method
returns the untouched result of a `@formula`, so that the report can print its working. No finite,
positive input may give NaN or a warning.
"""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Literal, Self, get_args

from ubeam_report.arrays import Array, Real
from ubeam_report.codes.beam_clauses import BeamClauses

Cement = Literal["slow", "normal", "rapid"]
Member = Literal["beam", "strand", "slab"]
SteelKind = Literal["bar", "link", "strand"]
ServiceCombination = Literal["characteristic", "frequent", "quasi_permanent"]
Situation = Literal["persistent", "accidental"]
Frost = Literal["none", "XF1", "XF2", "XF3", "XF4"]
CementType = Literal[
    "CEM I",
    "CEM I with silica fume",
    "CEM II/A-D",
    "CEM II/B-S",
    "CEM II/B-P",
    "CEM II/B-V",
    "CEM III",
    "CEM IV",
    "other",
]
FROST_CLASSES: tuple[Frost, ...] = get_args(Frost)
CEMENT_TYPES: tuple[CementType, ...] = get_args(CementType)
LEVER_ARM = 0.9  # z / d in shear, 6.2.3(1)


@dataclass(frozen=True)
class Steel:
    """Bars and strand. `strand_yield` is the proof stress and `strand_strength` the tensile strength."""

    bar_yield: float
    strand_strength: float
    strand_yield: float
    strand_diameter: float
    strand_area: float
    strand_kg_per_m: float


@dataclass(frozen=True)
class Conditions:
    """The facts of the site and the works on which a code's covers and limits depend.

    A cement type of None is assumed: CEM I, with over 6 % of silica fume under chlorides. `quality_marks`
    says that both the strand and the precaster hold an official quality mark.
    """

    beam_frost: Frost = "none"
    slab_frost: Frost = "none"
    beam_cement_type: CementType | None = None
    slab_cement_type: CementType | None = None
    quality_marks: bool = True

    def frost(self, member: Member) -> Frost:
        """Return the frost class of the concrete around a member."""
        return self.slab_frost if member == "slab" else self.beam_frost

    def cement_type(self, member: Member) -> CementType | None:
        """Return the cement that the project gives for the concrete around a member, if it gives one."""
        return self.slab_cement_type if member == "slab" else self.beam_cement_type


@dataclass(frozen=True)
class BeamCrackRule:
    """`width` is the limit under the frequent combination. Under `decompression` the concrete stays
    compressed down to `margin` below the lowest strand's centre; infinity means the soffit."""

    width: float | None
    decompression: ServiceCombination | None
    margin: float


@dataclass(frozen=True)
class Parabola:
    """The parabola-rectangle diagram."""

    peak_strain: Array
    ultimate_strain: Array
    exponent: Array


@dataclass(frozen=True, kw_only=True)
class ConcreteCode(BeamClauses):
    """Subclasses give each field below as a `constant`, and add their own."""

    name: ClassVar[str]
    traffic_models: ClassVar[tuple[str, ...]]  # the names of those it may be paired with
    exposures: ClassVar[tuple[str, ...]]
    default_exposure: ClassVar[str]
    default_strand_yield_ratio: ClassVar[float]
    concrete_fatigue_load: ClassVar[Literal["fatigue", "frequent"]]
    rewards_quality_marks: ClassVar[bool] = False  # with a higher stress in the strands
    bar_modulus: ClassVar[float] = 200_000.0

    steel: Steel
    conditions: Conditions = Conditions()
    strand_modulus: float
    ageing_coefficient: float  # chi in the long-term loss
    relaxation_share: float  # the 0.8 on relaxation in the long-term loss
    heat_loss_factor: float  # K in the thermal loss of heat curing
    prestress_lower: float  # service factors on the prestress
    prestress_upper: float
    link_extension: float  # a link zone runs this share of the depth past its need
    flange_shear_share: float  # share of the flange-shear steel that adds to the bending steel
    beam_steel_ratio: float  # least bars plus strands in the tension flange, of the beam's area
    skin_steel_ratio: float  # least longitudinal bars in a web, both faces, of the web's area
    secondary_steel_share: float  # least longitudinal steel in a slab face, of its transverse steel
    greatest_steel_ratio: float
    edge_punching_factor: float  # beta on a load beside a free edge
    least_linked_slab_mm: float  # the thinnest slab that may count on links
    flange_bending_share: float  # of the depth compressed by transverse bending, lost to a flange's struts

    @abstractmethod
    def for_situation(self, situation: Situation) -> Self:
        """Return this code with the partial factors for concrete and steel of a design situation."""

    # Materials

    @abstractmethod
    def modulus(self, *, fck: Real) -> Array: ...

    @abstractmethod
    def tensile_strength(self, *, fck: Real) -> Array:
        """The mean value."""

    def young_tensile_strength(self, *, fck: Real, fck_t: Real) -> Array:
        """The mean value while a concrete of grade `fck` has the strength `fck_t`."""
        return self.tensile_strength(fck=fck_t)

    @abstractmethod
    def strength_at(self, *, fck: Real, age: float, cement: Cement) -> Array:
        """The characteristic strength at an age, at most fck."""

    @abstractmethod
    def design_strength(self, *, fck: Real) -> Array: ...

    @abstractmethod
    def parabola(self, *, fck: Real) -> Parabola: ...

    @abstractmethod
    def bar_design_stress(self) -> Array: ...

    @abstractmethod
    def link_design_stress(self) -> Array:
        """For links, ties, torsion steel and steel across a joint."""

    @abstractmethod
    def strand_design_stress(self) -> Array: ...

    @abstractmethod
    def strand_diagram(self) -> tuple[Array, Array]:
        """Strains and stresses of the design diagram as a short polyline from (0, 0); flat beyond its end."""

    @abstractmethod
    def steel_strain_limit(self) -> float:
        """The largest strain added to the tension steel at failure; infinity where there is none."""

    @abstractmethod
    def effective_outstand(self, *, b: Real, span: float) -> Array:
        """The part of a slab outstand `b` that works with the beam."""

    # Prestress and time

    @abstractmethod
    def jacking_limit(self) -> Array: ...

    @abstractmethod
    def released_strand_limit(self) -> Array: ...

    @abstractmethod
    def relaxation(self, *, sigma: Real, hours: float) -> Array:
        """The stress lost by a strand held at `sigma`. Infinite `hours` give the code's final value."""

    @abstractmethod
    def creep(self, *, fck: Real, h0: Real, humidity: float, t: float, t0: float, cement: Cement) -> Array:
        """The coefficient at age t >= t0, on the secant modulus at 28 days."""

    @abstractmethod
    def shrinkage(
        self, *, fck: Real, h0: Real, humidity: float, t: float, ts: float, cement: Cement
    ) -> Array:
        """Drying plus autogenous strain at age t >= ts; shortening is positive."""

    @abstractmethod
    def transfer_length(
        self, *, fck: Real, fck_release: Real, sigma: Real, ultimate: bool, sudden: bool
    ) -> Array:
        """The short value for service stresses, or the long one for the ultimate state."""

    @abstractmethod
    def strand_anchorage(self, *, fck: Real, transfer: Real, sigma: Real) -> Array:
        """The length that develops the design stress, from the long transfer length and the final stress."""

    # Service

    @abstractmethod
    def release_compression_limit(self, *, fck: Real) -> Array:
        """`fck` is the strength at that age; the limit is proportional to it."""

    @abstractmethod
    def compression_limit(self, *, fck: Real) -> Array:
        """At slab casting and under the characteristic combination."""

    @abstractmethod
    def sustained_compression_limit(self, *, fck: Real) -> Array | None:
        """Under the quasi-permanent combination; None where the code has none."""

    @abstractmethod
    def service_tension_limit(self, *, fck: Real, h: Real) -> Array: ...

    @abstractmethod
    def bar_stress_limit(self) -> Array | None:
        """Under the characteristic combination."""

    @abstractmethod
    def strand_stress_limit(self) -> Array | None:
        """Under the characteristic combination."""

    @abstractmethod
    def beam_crack_rule(self, exposure: str) -> BeamCrackRule: ...

    @abstractmethod
    def slab_crack_limit(self, exposure: str) -> float:
        """Under the quasi-permanent combination."""

    @abstractmethod
    def crack_width(
        self,
        *,
        fck: Real,
        sigma_s: Real,
        sigma_sr: Real,
        cover: Real,
        diameter: Real,
        spacing: Real,
        area: Real,
        h: Real,
        d: Real,
        x: Real,
        in_bending: bool,
    ) -> Array:
        """Under lasting or repeated load, for a strip `h` thick with `area` mm²/mm of bars.

        `sigma_s` (which may be zero) is the bar stress and `sigma_sr` its value at first cracking. A slab
        is `in_bending`, with neutral axis depth `x`; the beam's bottom flange is a tie, with x = 0.
        """

    # Shear and torsion; links are square to the beam's axis and the lever arm is 0.9 d

    @abstractmethod
    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        """The cot θ, at least 1, that needs the fewest links. The checks steepen it where the web crushes."""

    @abstractmethod
    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the design strength (MPa) of a strut in a cracked wall under a mean compression."""

    @abstractmethod
    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array: ...

    @abstractmethod
    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        """What the concrete adds to the links; zero in a pure truss model."""

    @abstractmethod
    def link_shear(self, *, area: Real, d: Real, cot_theta: Real) -> Array:
        """The shear carried by `area` mm²/mm of links, all legs."""

    @abstractmethod
    def least_links(self, *, fck: Real, b0: Real) -> Array:
        """In mm²/mm, all legs."""

    @abstractmethod
    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array: ...

    @abstractmethod
    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        """The length by which the moment diagram moves. V > 0; `V_c` is `concrete_shear`."""

    @abstractmethod
    def slab_shear_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        """The resistance without links or axial force, as a stress on d."""

    @abstractmethod
    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        """Return the share β of a load at the clear distance `a_v` from a support that counts as shear."""

    @abstractmethod
    def full_shear_distance(self, *, d: Real) -> Array:
        """Return the clear distance (mm) from a support at which a load first counts whole as shear."""

    @abstractmethod
    def slab_shear_crushing(self, *, fck: Real) -> Array:
        """Return the largest shear without that relief, as a stress (MPa) on d."""

    @abstractmethod
    def slab_link_shear(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        """Return the resistance (N/mm) of a slab with upright legs of area `rho_w` per unit of plan."""

    @abstractmethod
    def slab_link_spacing(self, *, d: Real) -> tuple[Array, Array]:
        """Return the widest spacings (mm) of a slab's links: in the direction of the shear, and across it."""

    @abstractmethod
    def punching_perimeter(self, *, c_1: Real, c_2: Real, d: Real, a: Real = math.inf) -> Array:
        """Return the perimeter (mm) at 2 d around a loaded area that is `a` clear of a free edge.

        The side `c_1` is square to that edge.
        """

    @abstractmethod
    def edge_loaded_perimeter(self, *, c_1: Real, c_2: Real, d: Real) -> Array:
        """Return the length (mm) of a loaded area's outline that resists crushing at a free edge."""

    @abstractmethod
    def punching_with_links(self, *, fck: Real, d: Real, rho_l: Real, rho_w: Real) -> Array:
        """Return the resistance (MPa) at 2 d with upright legs of area `rho_w` per unit of plan."""

    @abstractmethod
    def punching_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        """The resistance on the perimeter at 2 d."""

    @abstractmethod
    def punching_crushing(self, *, fck: Real) -> Array:
        """The largest stress at the edge of the load."""

    @abstractmethod
    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        """The largest shear flow (N/mm) between a web and a flange `h0` thick."""

    @abstractmethod
    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        """Return the shear flow (N/mm) up to which a flange needs no steel beyond that for bending."""

    @abstractmethod
    def flange_steel(self, *, flow: Real, in_tension: bool) -> Array:
        """The steel (mm²/mm, both faces) that a shear flow needs, at the angle of `flange_crushing`."""

    @abstractmethod
    def torsion_crushing(
        self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array: ...

    @abstractmethod
    def torsion_links(self, *, T: Real, A_e: Real, cot_theta: Real) -> Array:
        """The steel (mm²/mm) that one wall needs."""

    @abstractmethod
    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        """p >= 1 in (T / T_max)^p + (V / V_max)^p <= 1."""

    @abstractmethod
    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array: ...

    @abstractmethod
    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        """The shear stress that a rough joint under traffic resists, without the cap of `joint_crushing`."""

    @abstractmethod
    def joint_crushing(self, *, fck: Real) -> Array: ...

    @abstractmethod
    def joint_spacing(self, *, h: Real, thinner: Real) -> Array: ...

    # Fatigue

    @abstractmethod
    def fatigue_range(self, *, delta_sigma: Real, kind: SteelKind) -> Array:
        """The design range, from the range under the traffic model's fatigue vehicle."""

    @abstractmethod
    def fatigue_limit(self, kind: SteelKind) -> Array: ...

    @abstractmethod
    def concrete_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array]:
        """Return demand and limit (MPa) for a fibre whose compression cycles under `concrete_fatigue_load`.

        `age` is that of the concrete when traffic starts.
        """

    @abstractmethod
    def strut_fatigue(
        self, *, fck: Real, sigma_min: Real, sigma_max: Real, age: float = 28, cement: Cement = "normal"
    ) -> tuple[Array, Array] | None:
        """Return the same for a strut of a cracked web; None where the code has no such rule."""

    @abstractmethod
    def concrete_damage(
        self,
        *,
        fck: Real,
        sigma_min: Real,
        delta_sigma: Real,
        age: float = 28,
        cement: Cement = "normal",
        span: float | None = None,
        strut: bool = False,
    ) -> tuple[Array, Array] | None:
        """Return a demand and limit (MPa) that are equal when the damage of a life's lorries sums to 1.

        `sigma_min` is the permanent compression and `delta_sigma` what the fatigue vehicle adds. Each axle
        is a cycle, or on a beam of a given `span` each lorry. None where the code has no such method.
        """

    @abstractmethod
    def concrete_unloading_damage(
        self, *, fck: Real, sigma_max: Real, delta_sigma: Real, age: float, cement: Cement, span: float
    ) -> tuple[Array, Array] | None:
        """Return the same for a fibre whose permanent compression `sigma_max` each lorry relieves."""

    @abstractmethod
    def web_cracking_stress(self, *, fck: Real, sigma_3: Real) -> Array:
        """Return the principal tension (MPa) that cracks a web under the principal compression `sigma_3`."""

    @abstractmethod
    def slab_shear_fatigue(self, *, fck: Real, v_min: Real, v_Rd_c: Real) -> Array | None:
        """Return the largest frequent shear (N/mm) of a slab without links; None where the code has no rule.

        `v_min` is the least shear, negative where it reverses.
        """

    # Durability and detailing

    @abstractmethod
    def least_grade(self, exposure: str, member: Member, *, life_years: float = 100) -> float:
        """Return the least fck (MPa) for a member's exposure, frost class and cement."""

    @abstractmethod
    def cement_type(self, exposure: str, member: Member) -> CementType | None:
        """Return the cement, given or assumed, that sets the cover; None where the cover ignores it."""

    @abstractmethod
    def require_cover(self, exposure: str, member: Member, *, life_years: float) -> None:
        """Raise a ValueError, worded for the user, if the code tabulates no cover for a member."""

    @abstractmethod
    def cover(self, exposure: str, member: Member, *, fck: Real, life_years: float) -> Array:
        """The nominal cover for durability, margin included: beam and strand precast, slab cast in place."""

    @abstractmethod
    def clear_spacing(self, *, diameter: Real, aggregate: float) -> Array: ...

    @abstractmethod
    def strand_clear_spacing(self, *, aggregate: float) -> Array: ...

    @abstractmethod
    def bar_spacing(self, *, thickness: Real) -> Array:
        """The widest spacing of the bars in a slab, web or flange."""

    @abstractmethod
    def bar_anchorage(
        self, *, fck: Real, diameter: Real, good_bond: bool, stress: Real | None = None
    ) -> Array:
        """Return the straight length (mm) that anchors a bar at a `stress`, or else at its design stress."""

    @abstractmethod
    def lap_length(self, *, fck: Real, diameter: Real, good_bond: bool) -> Array:
        """In tension, with laps staggered so that at most half are in one section."""

    @abstractmethod
    def least_tension_force(self, *, fck: Real, W: Real, A: Real, h: Real, P: Real, e: Real) -> Array:
        """What Ap fpd + As fyd must reach against brittle failure. `W` is the soffit's section modulus."""

    @abstractmethod
    def least_slab_steel(self, *, fck: Real, h: Real, d: Real, main: bool) -> Array:
        """In mm²/mm for one face: `main` for the transverse bars, else for the longitudinal ones."""

    @abstractmethod
    def least_crack_steel(self, *, fck: Real, h: Real, k_c: Real, A_ct: Real) -> Array | None:
        """Return the bars (mm²/mm) that stay elastic when `A_ct` mm²/mm of a slab `h` thick cracks.

        `k_c` is 1 in pure tension and 0.4 in pure bending. None where the code has no such rule.
        """
