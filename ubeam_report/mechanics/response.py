"""All that follows from the concrete alone: it stays the same when strands or bars change."""

from dataclasses import dataclass

from ubeam_report.loads.effects import Envelope
from ubeam_report.loads.local_effects import LocalEffects
from ubeam_report.mechanics.sections import Sections


@dataclass(frozen=True)
class Response:
    """Envelopes hold the nodes of each distinct beam in turn; `deflection` holds each one's midspan."""

    sections: Sections
    moment: Envelope
    shear: Envelope
    torque: Envelope
    deflection: Envelope
    local: LocalEffects
