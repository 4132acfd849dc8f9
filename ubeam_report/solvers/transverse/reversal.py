"""The shear that traffic elsewhere gives a panel's seat, against that of the panel's own wheels."""

import numpy as np

from ubeam_report.arrays import Array, maximum, where
from ubeam_report.loads.effects import SlabAddition
from ubeam_report.loads.local_combinations import LocalCombinations
from ubeam_report.loads.local_effects import LocalEffect, zone_starts
from ubeam_report.model.project import Project
from ubeam_report.solvers.transverse.loads import deck_loads
from ubeam_report.solvers.transverse.section import CrossSection
from ubeam_report.solvers.transverse.shear import widest_is_over_beam


def panel_reversal(
    project: Project, section: CrossSection, permanent: Array, added: SlabAddition | None
) -> LocalEffect:
    """The reversal (N/mm) at the seat whose frequent shear is least, with arrays of shape (n, 3 zones).

    `permanent` is the permanent part of the greatest shear, and the least has the same. A seat with less of
    it is no worse off: the permanent shear cancels in expression 6.79, and is adverse in 6.78.
    """
    bridge, traffic = project.bridge, project.traffic
    if added is None or bridge.beams == 1:
        return _effect(-permanent, *np.zeros((3, *permanent.shape)))
    wheels = deck_loads(bridge, traffic).wheels
    # The grillage has no lone axle, so that takes the vehicles' reversal in proportion to its weight.
    axle = wheels["single_axle"].heaviest / wheels["vehicle"].heaviest if "single_axle" in wheels else 0.0
    vehicle, uniform = added.reversal.vehicle, added.reversal.uniform
    loads = [
        np.broadcast_to(-permanent[:, None], vehicle.shape),
        vehicle,
        uniform,
        vehicle * axle * traffic.joint_factor(zone_starts(bridge)),
    ]
    least = LocalCombinations(traffic).least_local_shear(_effect(*loads))
    seat = least.argmin(axis=1)[:, None]
    lasting, *live = (np.take_along_axis(values, seat, axis=1)[:, 0] for values in loads)
    # The grillage has no panel over a beam, so such a panel gets no credit for a shear that stays positive.
    credit = where(widest_is_over_beam(section)[:, None], maximum(least.min(axis=1), 0.0), 0.0)
    return _effect(lasting + credit, *live)


def _effect(permanent: Array, vehicle: Array, uniform: Array, single_axle: Array) -> LocalEffect:
    """Only the loads of the frequent combination are followed."""
    none = np.zeros_like(vehicle)
    return LocalEffect(permanent, vehicle, uniform, permanent, vehicle, single_axle, none, none)
