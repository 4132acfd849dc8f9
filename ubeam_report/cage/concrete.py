"""The solids of one design, in the axes of the cage."""

from typing import Any

import numpy as np
import shapely

from ubeam_report.arrays import Array
from ubeam_report.mechanics.geometry import Geometry
from ubeam_report.model.bearings import modelled_pad
from ubeam_report.model.cage import Concrete, Prism
from ubeam_report.model.half_outline import top_face
from ubeam_report.model.profile import polygon
from ubeam_report.model.project import Project


def _hollow(corners: Array) -> Array:
    """The section between the inner faces of the webs, anticlockwise."""
    top = top_face(corners)
    right, left = top[corners[top, 0] > 0], top[corners[top, 0] <= 0]
    return corners[right[-1] : left[0] + 1][::-1] if len(right) and len(left) else corners


def _points(x: Array | float, y: Array | float) -> Array:
    return np.column_stack(np.broadcast_arrays(x, y, 0.0))


def under_slab(concrete: Concrete) -> Any:
    """Return the section (mm) through which a beam's links rise, the beam and all above it, for shapely."""
    section = shapely.Polygon(concrete.beam.section).buffer(0)
    left, _, right, top = section.bounds
    return section.union(shapely.box(2 * left, top - 1e-6, 2 * right, 2 * top))


def concrete_of(project: Project, geometry: Geometry) -> Concrete:
    """Return the beam, its diaphragms, the slab and the bearings of a batch of one (mm)."""
    bridge, corners = project.bridge, polygon(geometry.profile)
    lean, half = -bridge.skew_slope + 0.0, bridge.width / 2
    start, end = -bridge.overhang, bridge.span + bridge.overhang
    soffit = geometry.profile.depth.item()
    top = soffit + geometry.designs.slab_thickness.item()
    hollow, near, far = _hollow(corners), -bridge.behind_bearing, bridge.span + bridge.behind_bearing
    across = np.tile(geometry.bearing_offset.item() * np.array([1, -1])[: bridge.bearings.per_beam_end], 2)
    axes = -geometry.beam_axes[0] + 0.0
    return Concrete(
        beam=Prism(corners, start, end, lean),
        diaphragms=(
            Prism(hollow, near, near + bridge.diaphragm, lean),
            Prism(hollow, far - bridge.diaphragm, far, lean),
        ),
        slab=Prism(np.array([(-half, soffit), (half, soffit), (half, top), (-half, top)]), start, end, lean),
        bearings=_points(np.repeat([0.0, bridge.span], len(across) // 2) + lean * across, across),
        pad=modelled_pad(bridge),
        beam_origins=_points(lean * axes, axes),
        span_origins=_points(bridge.length * np.arange(bridge.spans), 0.0),
        beam_cover=geometry.beam_cover.item(),
        slab_cover=geometry.slab_cover.item(),
        slab_bottom_cover=geometry.slab_bottom_cover.item(),
    )
