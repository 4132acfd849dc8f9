"""Outlines for the tests: right halves in metres, anticlockwise from the middle of the soffit.

The five real beams come from the data of ccaprani/bridgebeams (MIT), which takes them from the WSDOT Bridge
Design Manual, the TxDOT PSTRS14 guide, the FDOT Standard Plans and a Spanish precaster's brochure.
"""

import numpy as np

from ubeam_report.model.half_outline import half_of
from ubeam_report.model.mould import Mould, Size, Thickening

# fmt: off
REAL = {
    "U66G4": [[0, 0], [0.6096, 0], [0.849086, 1.6764], [0.669481, 1.6764], [0.473538, 0.3048],
              [0.168738, 0.1524], [0, 0.1524]],
    "UF72G5": [[0, 0], [0.762, 0], [1.001486, 1.6764], [1.128486, 1.7145], [1.128486, 1.8288],
               [0.745681, 1.8288], [0.745681, 1.7145], [0.821881, 1.6764], [0.625938, 0.3048],
               [0.321138, 0.1524], [0, 0.1524]],
    "U54": [[0, 0], [0.6985, 0], [1.000125, 1.20015], [1.209675, 1.222375], [1.2192, 1.3716],
            [0.81915, 1.3716], [0.7747, 0.822325], [0.640216, 0.28575], [0.564016, 0.20955], [0, 0.20955]],
    "FUB-54": [[0, 0], [0.7112, 0], [1.0033, 1.1684], [1.2192, 1.1938], [1.2319, 1.3716], [0.8255, 1.3716],
               [0.776288, 0.8382], [0.649288, 0.3302], [0.573087, 0.254], [0, 0.254]],
    "VA-160": [[0, 0], [0.8, 0], [0.8725, 0.05], [1.185, 1.3], [1.585, 1.44], [1.6, 1.6], [1.09, 1.6],
               [0.78, 0.36], [0.7, 0.285], [0, 0.21]],
}
# Area (m²), height of the centroid (m) and inertia (m⁴). The first three are the published values;
# the others are the polygons' own, as that source works them out.
PROPERTIES = {
    "U66G4": (0.779676, 0.67183, 0.215057),
    "UF72G5": (0.935095, 0.768604, 0.351356),
    "U54": (0.723289, 0.570484, 0.167932),
    "FUB-54": (0.823748, 0.55884, 0.183518),
    "VA-160": (1.0706, 0.67754, 0.34088),
}
# Upright 0.20 m webs on a 0.20 m floor, with a 0.50 by 0.15 m flange that turns inwards.
LIPPED = [[0, 0], [1, 0], [1, 1.5], [0.5, 1.5], [0.5, 1.35], [0.8, 1.35], [0.8, 0.2], [0, 0.2]]
# A 1.0 m beam on a 160 mm floor, with 1:4 webs that are 175 mm thick.
THIN_FLOOR = [[0, 0], [0.6, 0], [0.8, 0.8], [1.05, 0.85], [1.05, 1], [0.67, 1], [0.495, 0.3], [0.3, 0.16],
              [0, 0.16]]
# fmt: on


def in_mm(points):
    return np.array(points, dtype=float) * 1000


def mould_of(points, thickening=(), **plant):
    half = tuple(map(tuple, half_of(in_mm(points)).tolist()))
    return Mould(Size("test", half, **plant), Thickening(*thickening))
