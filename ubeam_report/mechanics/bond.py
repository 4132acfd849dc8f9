"""The lengths over which the strands transfer and anchor their force."""

from dataclasses import dataclass

import numpy as np

from ubeam_report.arrays import Array, clip, maximum
from ubeam_report.mechanics.actions import LineLoads, moments_at
from ubeam_report.mechanics.ageing import Ageing
from ubeam_report.mechanics.bed import Bed
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.prestress import prestress_at
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.stations import stations_at
from ubeam_report.model.project import Project


@dataclass(frozen=True)
class BondLengths:
    """From the end of the beam or of a sleeve, shape (n, 1). They use the strands' mean stress at midspan."""

    transfer: Array
    ultimate_transfer: Array
    anchorage: Array


def bond_lengths(
    project: Project, geometry: Geometry, response: Response, ageing: Ageing, bed: Bed, loads: LineLoads
) -> BondLengths:
    bridge = project.bridge
    code = project.concrete
    sudden = project.construction.sudden_release
    midspan = stations_at(bridge, np.full_like(ageing.release_fck, bridge.span / 2))
    moment = moments_at(bridge, loads, response, midspan)
    prestress = prestress_at(project, geometry, response.sections, ageing, bed, midspan, moment, 1.0)
    share = prestress.area / maximum(prestress.area.sum(axis=1, keepdims=True), 1e-9)
    released, lasting = (
        clip((share * stress).sum(axis=1).min(axis=1, keepdims=True), 100.0, bed.jacking)
        for stress in (prestress.release_stress, prestress.final_stress)
    )
    short, long = (
        code.transfer_length(
            fck=geometry.designs.beam_fck,
            fck_release=ageing.release_fck,
            sigma=released,
            ultimate=ultimate,
            sudden=sudden,
        )
        for ultimate in (False, True)
    )
    return BondLengths(
        short, long, code.strand_anchorage(fck=geometry.designs.beam_fck, transfer=long, sigma=lasting)
    )
