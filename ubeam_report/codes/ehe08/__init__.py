"""EHE-08, the Spanish concrete code from 2008 to 2021."""

from ubeam_report.codes.ehe08.code import EHE08

__all__ = ["EHE08"]
