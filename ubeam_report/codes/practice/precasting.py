"""What a precaster can cast, lift and carry."""

from dataclasses import dataclass

from ubeam_report.codes.constants import constant


@dataclass(frozen=True, kw_only=True)
class PrecastingPractice:
    """The values of the handling rules and of the mould."""

    mould_opening_mm: float = constant(300, "", 0, 1500, "mm")
