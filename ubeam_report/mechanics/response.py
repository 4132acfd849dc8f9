"""All that follows from the concrete alone: it stays the same when strands or bars change."""

from dataclasses import dataclass

from ubeam_report.arrays import TakenOnDemand
from ubeam_report.loads.effects import BeamEffects, Envelope, Forces, Supports
from ubeam_report.loads.local_effects import LocalEffects
from ubeam_report.mechanics.sections import Sections


@dataclass(frozen=True)
class Response(BeamEffects, TakenOnDemand):
    """What a structural model finds for a batch of designs.

    The forces in the beams are (n, halves × NODES): the nodes of each of `stations.distinct_halves` in turn,
    from its bearing to midspan. `per_curvature` holds those of a free sagging curvature of 1/mm in every
    beam. `deflection` (n, halves) is that of the midspan of each half's beam below its bearings, in mm.
    """

    sections: Sections
    per_curvature: Forces
    deflection: Envelope
    supports: Supports
    local: LocalEffects
    others: tuple["Response", ...] = ()  # the same designs by another model, which the checks must also pass
