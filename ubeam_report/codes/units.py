"""Annotations that give each argument and result of a formula its unit."""

from typing import Annotated

from ubeam_report.arrays import Real

Ratio = Annotated[Real, ""]
Percent = Annotated[Real, "%"]
Days = Annotated[Real, "d"]
Hours = Annotated[Real, "h"]
Kelvin = Annotated[Real, "K"]
Mm = Annotated[Real, "mm"]
Mm2 = Annotated[Real, "mm²"]
Mm3 = Annotated[Real, "mm³"]
Mm4 = Annotated[Real, "mm⁴"]
Mm6 = Annotated[Real, "mm⁶"]
PerMm = Annotated[Real, "1/mm"]
Mm2PerMm = Annotated[Real, "mm²/mm"]
MPa = Annotated[Real, "MPa"]
N = Annotated[Real, "N"]
NPerMm = Annotated[Real, "N/mm"]
Nmm = Annotated[Real, "N·mm"]
Nmm2 = Annotated[Real, "N·mm²"]
NmmPerMm = Annotated[Real, "N·mm/mm"]

KN_PER_M3 = 1e-6  # in N/mm³
