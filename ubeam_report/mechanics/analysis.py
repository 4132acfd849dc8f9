"""The analysis of a batch of designs: all that the checks read, none of which depends on the bars."""

from dataclasses import dataclass, field, replace

import numpy as np

from ubeam_report.arrays import SHARED, Array, TakenOnDemand, clip, maximum, minimum
from ubeam_report.codes.concrete import ConcreteCode
from ubeam_report.loads.combinations import Combinations
from ubeam_report.loads.concurrent import DesignForces, FullTraffic, design_forces
from ubeam_report.loads.effects import Actions
from ubeam_report.loads.local_combinations import LocalCombinations
from ubeam_report.loads.local_effects import LocalEffects
from ubeam_report.mechanics.actions import (
    Imposed,
    LineLoads,
    actions_at,
    flow_lever,
    line_loads,
    with_restraint,
)
from ubeam_report.mechanics.ageing import Ageing, ageing_of
from ubeam_report.mechanics.bed import Bed, bed_of
from ubeam_report.mechanics.bond import BondLengths, anchored_stress, bond_lengths, transferred_share
from ubeam_report.mechanics.camber import imposed_curvatures
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.mechanics.prestress import Prestress, prestress_at
from ubeam_report.mechanics.response import Response
from ubeam_report.mechanics.sections import Section, Sections
from ubeam_report.mechanics.stations import Stations, nodes_and
from ubeam_report.mechanics.truss import Truss, TrussLoads, tension_height, truss_of
from ubeam_report.model.bars import END_TIE_REACH
from ubeam_report.model.profile import BeamProfile
from ubeam_report.model.project import Project
from ubeam_report.model.variables import Designs


@dataclass(frozen=True)
class Analysis(TakenOnDemand):
    """`forces` are the ultimate forces at the stations, and `link_forces` those that size their links."""

    project: Project = field(metadata=SHARED)
    bed: Bed = field(metadata=SHARED)
    geometry: Geometry
    response: Response
    ageing: Ageing
    loads: LineLoads
    bond: BondLengths
    stations: Stations
    composite: Section  # at the stations
    actions: Actions
    forces: DesignForces
    link_forces: DesignForces
    prestress: Prestress
    strand_capacity: Array  # (n, rows, places): the stress that bond can develop at the ultimate state
    truss: Truss
    casting_truss: Truss
    others: tuple["Analysis", ...] = ()  # under the forces of `Response.others`

    @property
    def code(self) -> ConcreteCode:
        """Return the concrete code."""
        return self.project.concrete

    @property
    def combine(self) -> Combinations:
        """Return the combinations for the beams."""
        return Combinations(self.project.traffic)

    @property
    def designs(self) -> Designs:
        """Return the designs' variables."""
        return self.geometry.designs

    @property
    def profile(self) -> BeamProfile:
        """Return the beam's cross-section."""
        return self.geometry.profile

    @property
    def combine_local(self) -> LocalCombinations:
        """Return the combinations for effects across the deck."""
        return LocalCombinations(self.project.traffic)

    @property
    def sections(self) -> Sections:
        """Return the gross section properties."""
        return self.response.sections

    @property
    def local(self) -> LocalEffects:
        """Return the effects across the deck."""
        return self.response.local

    @property
    def imposed(self) -> Imposed:
        """Return the free curvatures of camber growth and of one kelvin."""
        return imposed_curvatures(self)

    def forces_in(self, combination: FullTraffic) -> DesignForces:
        """Return the forces that act together at the stations under a combination."""
        return design_forces(self.combine, self.actions, flow_lever(self.sections), combination)

    @property
    def bottom_strand_area(self) -> Array:
        """Return the area (mm²) of each row in the bottom of the beam, and 0 for the others: (n, rows, 1)."""
        strands = self.geometry.strands
        return np.asarray(strands.count * strands.bottom * self.code.steel.strand_area)[:, :, None]


def analyse(project: Project, geometry: Geometry, response: Response) -> Analysis:
    """Return the stations of a batch of designs, with their forces, prestress and trusses."""
    bridge = project.bridge
    sections = response.sections
    code = project.concrete
    ageing = ageing_of(project, geometry, sections)
    bed = bed_of(project)
    loads = line_loads(project, geometry, sections)
    bond = bond_lengths(project, geometry, response, ageing, bed, loads)
    bare_d = maximum(geometry.profile.depth - tension_height(geometry), 1.0)
    d = bare_d + geometry.designs.slab_thickness
    stations = _stations(project, geometry, bond, d)

    actions = actions_at(bridge, loads, response, stations, stations.from_bearing)
    prestress = prestress_at(
        project, geometry, sections, ageing, bed, stations, actions.moment, bond.transfer
    )
    transferred = transferred_share(bond, prestress)
    lasting = clip(prestress.final_stress, 0.0, code.strand_design_stress())
    area = geometry.strands.count[:, :, None] * code.steel.strand_area * transferred
    force = (area * lasting).sum(axis=1)
    tension_steel = (area * geometry.strands.bottom[:, :, None]).sum(axis=1)

    # Loads within d of the bearing go straight into it, and a link zone outruns its need.
    for_links = clip(stations.from_bearing - code.link_extension * sections.depth, d, bridge.span / 2)
    link_actions = actions_at(bridge, loads, response, stations, for_links)
    combine = Combinations(project.traffic)
    forces = design_forces(combine, actions, flow_lever(sections), "ultimate")
    link_forces = design_forces(combine, link_actions, flow_lever(sections), "ultimate")
    composite = stations.section(sections.composite)
    none = 0 * force
    in_service = TrussLoads(
        forces.flow.shear,
        forces.flow.torque,
        link_forces.flow.shear,
        link_forces.flow.torque,
        force,
        tension_steel,
    )
    at_casting = TrussLoads(
        combine.casting_shear(actions.shear),
        none,
        combine.casting_shear(link_actions.shear),
        none,
        force,
        tension_steel,
    )
    cell = sections.cell
    fck = geometry.designs.beam_fck
    analysis = Analysis(
        project=project,
        bed=bed,
        geometry=geometry,
        response=response,
        ageing=ageing,
        loads=loads,
        bond=bond,
        stations=stations,
        composite=composite,
        actions=actions,
        forces=forces,
        link_forces=link_forces,
        others=tuple(analyse(project, geometry, other) for other in response.others),
        prestress=prestress,
        strand_capacity=minimum(anchored_stress(code, bond, prestress), code.strand_design_stress()),
        truss=truss_of(project, geometry, cell, fck=fck, d=d, area=composite.area, loads=in_service),
        casting_truss=truss_of(
            project,
            geometry,
            cell,
            fck=ageing.casting_fck,
            d=bare_d,
            area=sections.bare.area,
            loads=at_casting,
        ),
    )
    if not bridge.skew:
        return analysis
    # The camber grows with the prestress, and only a skewed deck restrains it.
    return replace(analysis, actions=with_restraint(bridge, actions, response, stations, analysis.imposed))


def _stations(project: Project, geometry: Geometry, bond: BondLengths, d: Array) -> Stations:
    """Peaks fall between nodes: at d, at the lifting point, and where strands or end bars take hold."""
    starts = geometry.strands.sleeve - project.bridge.overhang
    fixed = [np.full_like(d, x) for x in (project.construction.lifting_point, END_TIE_REACH)]
    sleeve_ends = [starts] if geometry.strands.listed else []  # the standard sleeves end on nodes
    bonded = [starts + bond.transfer / bond.factor, starts + bond.anchorage]
    return nodes_and(project.bridge, [d, *fixed, *sleeve_ends, *bonded])
