"""The lengths over which the strands transfer and anchor their force."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, maximum, minimum
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.mechanics.actions import LineLoads, moments_at
from ubeam_report.mechanics.ageing import Ageing
from ubeam_report.mechanics.bed import Bed
from ubeam_report.mechanics.bonded_strands import bond_factors
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.prestress import Prestress, prestress_at
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.stations import stations_at
from ubeam_report.model.project import Project

_LEAST_STRESS = 100.0  # MPa; keeps the lengths positive in a beam that its prestress crushes


@dataclass(frozen=True)
class BondLengths:
    """Lengths (mm) from the end of the beam or of a sleeve, shape (n, 1), for strands with good bond.

    They use the strands' mean stress at midspan. A row's own length is that over its `factor` (n, rows).
    `gradient` (MPa/mm) is the stress that bond adds beyond the ultimate transfer length.
    """

    transfer: Array
    ultimate_transfer: Array
    anchorage: Array
    gradient: Array
    factor: Array


def bond_lengths(
    project: Project, geometry: Geometry, response: Response, ageing: Ageing, bed: Bed, loads: LineLoads
) -> BondLengths:
    """Return the transfer and anchorage lengths of a batch of designs."""
    bridge = project.bridge
    code = project.concrete
    fck = geometry.designs.beam_fck
    midspan = stations_at(bridge, np.full_like(ageing.release_fck, bridge.span / 2))
    moment = moments_at(bridge, loads, response, midspan)
    prestress = prestress_at(project, geometry, response.sections, ageing, bed, midspan, moment, 1.0)
    bonded = maximum(prestress.sums.area, 1e-9)
    released, lasting = (
        clip((force.axial / bonded).min(axis=1, keepdims=True), _LEAST_STRESS, bed.jacking)
        for force in (prestress.release, prestress.final.force)
    )
    short, long = (
        code.transfer_length(
            fck=fck,
            fck_release=ageing.release_fck,
            sigma=released,
            ultimate=ultimate,
            sudden=project.construction.sudden_release,
        )
        for ultimate in (False, True)
    )
    return BondLengths(
        transfer=short,
        ultimate_transfer=long,
        anchorage=code.strand_anchorage(fck=fck, transfer=long, sigma=lasting),
        gradient=code.strand_design_stress() / code.strand_anchorage(fck=fck, transfer=0.0, sigma=0.0),
        factor=bond_factors(project, geometry),
    )


def transferred_share(bond: BondLengths, prestress: Prestress) -> Array:
    """Return the share of each row's prestress that acts at the ultimate state: shape (n, rows, places)."""
    return minimum(prestress.bond_length * (bond.factor / bond.ultimate_transfer)[:, :, None], 1.0)


def anchored_stress(code: ConcreteCode, bond: BondLengths, prestress: Prestress) -> Array:
    """Return the stress (MPa) that bond can hold in each row, shape (n, rows, places), however high.

    This is the line of EN 1992-1-1 figure 8.17. The strand's own diagram may stop short of it.
    """
    lasting = clip(prestress.final_stress, 0.0, code.strand_design_stress())
    beyond = prestress.bond_length * bond.factor[:, :, None] - bond.ultimate_transfer[:, None]
    added = bond.gradient[:, None] * maximum(beyond, 0.0)
    return np.asarray(lasting * transferred_share(bond, prestress) + added)
