"""The factors with which the second model corrects the design model's demands."""

from dataclasses import dataclass, fields, replace

from ubeam_report.mechanics.response import Response


@dataclass(frozen=True)
class DemandFactors:
    """Multipliers on the vehicle's effects, with which the finite-strip audit corrects the design model."""

    beam_moment: float = 1.0
    distortion: float = 1.0
    cantilever: float = 1.0
    backspan: float = 1.0
    hogging: float = 1.0
    hogging_over_beam: float = 1.0
    sagging: float = 1.0
    longitudinal: float = 1.0
    web: float = 1.0
    bottom_flange: float = 1.0


LOCAL_DEMANDS = tuple(f.name for f in fields(DemandFactors) if f.name not in ("beam_moment", "distortion"))


def scaled(response: Response, factors: DemandFactors) -> Response:
    local = replace(response.local, distortion=response.local.distortion * factors.distortion)
    for name in LOCAL_DEMANDS:
        effect = getattr(local, name)
        local = replace(local, **{name: replace(effect, vehicle=effect.vehicle * getattr(factors, name))})
    moment = replace(response.moment, vehicle_max=response.moment.vehicle_max * factors.beam_moment)
    return replace(response, moment=moment, local=local)
