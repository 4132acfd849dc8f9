"""The Código Estructural: Annexes 19 and 21 are EN 1992-1-1 and EN 1992-2 with the Spanish values."""

from ubeam_report.codes.codigo_estructural.code import CodigoEstructural

__all__ = ["CodigoEstructural"]
