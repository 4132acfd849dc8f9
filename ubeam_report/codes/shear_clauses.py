"""What the checks of shear, torsion, punching and the joint ask of a concrete code.

Units and conventions are those of `codes.concrete`, whose `ConcreteCode` extends this class.
Links are square to the axis, and the lever arm is `LEVER_ARM` times the effective depth d.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from ubeam_report.arrays import Array, Real


@dataclass(frozen=True, kw_only=True)
class ShearClauses(ABC):
    """Subclasses give each field below as a `constant`."""

    link_extension: float  # a link zone runs this share of the depth past its need
    flange_shear_share: float  # share of the flange-shear steel that adds to the bending steel
    flange_bending_share: float  # of the depth compressed by transverse bending, lost to a flange's struts
    edge_punching_factor: float  # beta on a load beside a free edge
    least_linked_slab_mm: float  # the thinnest slab that may count on links

    @abstractmethod
    def strut_angle(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the cot θ, at least 1, that needs the fewest links.

        The checks steepen it where the concrete or a chord needs that.
        """

    @abstractmethod
    def strut_strength(self, *, fck: Real, sigma_cp: Real) -> Array:
        """Return the design strength (MPa) of a strut in a cracked wall under a mean compression."""

    @abstractmethod
    def web_crushing(self, *, fck: Real, b0: Real, d: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the shear (N) at which the struts of webs `b0` wide crush."""

    @abstractmethod
    def concrete_shear(
        self, *, fck: Real, b0: Real, d: Real, rho_l: Real, sigma_cp: Real, cot_theta: Real
    ) -> Array:
        """Return the shear (N) that the concrete adds to the links.

        It is zero in a pure truss model.
        """

    @abstractmethod
    def link_shear(self, *, area: Real, d: Real, cot_theta: Real) -> Array:
        """Return the shear (N) carried by `area` mm²/mm of links, all legs together."""

    @abstractmethod
    def least_links(self, *, fck: Real, b0: Real) -> Array:
        """Return the least links (mm²/mm), all legs together."""

    @abstractmethod
    def link_spacing(self, *, d: Real, V: Real, V_max: Real) -> Array:
        """Return the widest spacing (mm) of links along the beam."""

    @abstractmethod
    def shift(self, *, d: Real, cot_theta: Real, V: Real, V_c: Real) -> Array:
        """Return the length (mm) by which the moment diagram moves.

        V is positive, and `V_c` is `concrete_shear`.
        """

    @abstractmethod
    def slab_shear_stress(self, *, fck: Real, d: Real, rho_l: Real) -> Array:
        """Return the resistance without links or axial force, as a stress (MPa) on d."""

    @abstractmethod
    def shear_relief(self, *, a_v: Real, d: Real) -> Array:
        """Return the share β of a load at the clear distance `a_v` from a support that counts as shear."""

    @abstractmethod
    def full_shear_distance(self, *, d: Real) -> Array:
        """Return the clear distance (mm) from a support at which a load first counts whole as shear."""

    @abstractmethod
    def slab_shear_crushing(self, *, fck: Real) -> Array:
        """Return a slab's largest shear before any relief, as a stress (MPa) on d."""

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
        """Return the punching resistance (MPa) without links on the perimeter at 2 d."""

    @abstractmethod
    def punching_crushing(self, *, fck: Real) -> Array:
        """Return the largest punching stress (MPa) at the edge of the load."""

    @abstractmethod
    def flange_crushing(self, *, fck: Real, h0: Real, in_tension: bool) -> Array:
        """Return the largest shear flow (N/mm) between a web and a flange `h0` thick."""

    @abstractmethod
    def unreinforced_flange_flow(self, *, fck: Real, h0: Real) -> Array:
        """Return the shear flow (N/mm) up to which a flange needs no steel beyond that for bending."""

    @abstractmethod
    def flange_steel(self, *, flow: Real, in_tension: bool) -> Array:
        """Return the steel (mm²/mm, both faces) for a shear flow, at the angle of `flange_crushing`."""

    @abstractmethod
    def torsion_crushing(self, *, fck: Real, A_e: Real, h_e: Real, sigma_cp: Real, cot_theta: Real) -> Array:
        """Return the torque (N·mm) at which the struts of a wall `h_e` thick crush."""

    @abstractmethod
    def torsion_links(self, *, T: Real, A_e: Real, cot_theta: Real) -> Array:
        """Return the transverse steel (mm²/mm) that a torque needs in one wall."""

    @abstractmethod
    def torsion_exponent(self, *, h_e: Real, b0: Real) -> Array:
        """Return the exponent p >= 1 in (T / T_max)^p + (V / V_max)^p <= 1."""

    @abstractmethod
    def torsion_link_spacing(self, *, u_e: Real, side: Real, T: Real, T_max: Real) -> Array:
        """Return the widest spacing (mm) of the links of a cell under torsion."""

    @abstractmethod
    def joint_resistance(self, *, fck: Real, tau: Real, rho: Real) -> Array:
        """Return the shear stress (MPa) that a rough joint under traffic resists.

        It leaves out the cap of `joint_crushing`.
        """

    @abstractmethod
    def joint_crushing(self, *, fck: Real) -> Array:
        """Return the largest shear stress (MPa) across a joint."""

    @abstractmethod
    def joint_spacing(self, *, h: Real, thinner: Real) -> Array:
        """Return the widest spacing (mm) of the bars across a joint."""
