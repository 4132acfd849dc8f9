"""EN 1992-2 with its recommended values. Clause numbers are those it shares with EN 1992-1-1."""

from ubeam_report.codes.en1992.code import EN1992

__all__ = ["EN1992"]
