"""What each exposure class asks for."""

from ubeam_report.codes.common.exposure import Exposure

# Tables 43.2.1.b and 27.2
EXPOSURES = {
    "X0": Exposure(25, 25, 0.4, None),
    "XC1": Exposure(25, 25, 0.4, None),
    "XC2": Exposure(25, 25, 0.3, "quasi_permanent"),
    "XC3": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XC4": Exposure(30, 30, 0.3, "quasi_permanent"),
    "XD1": Exposure(30, 35, 0.2, "frequent"),
    "XD2": Exposure(30, 35, 0.2, "frequent"),
    "XD3": Exposure(30, 35, 0.2, "frequent"),
    "XS1": Exposure(30, 30, 0.2, "frequent"),
    "XS2": Exposure(30, 35, 0.2, "frequent"),
    "XS3": Exposure(35, 35, 0.1, "frequent"),
}
