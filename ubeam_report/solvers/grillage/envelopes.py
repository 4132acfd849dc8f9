"""The former name of the solved grillage, until its last importer has moved."""

from ubeam_report.solvers.grillage.structure import Structure as Grillage

__all__ = ["Grillage"]
