"""What every group of keys shares."""

from collections.abc import Mapping
from typing import Any, ClassVar

from pydantic import BaseModel, ConfigDict, model_validator

from ubeam_report.inputs.text import shown

# The default of a group or pair: read as typed, it gives the defaults of its parts.
EMPTY: Any = {}
SIDES = ("left", "right")
MEMBERS = ("beam", "slab")


class Section(BaseModel):
    """`main_key` is the key that a single value stands for, as in `prices: prices.csv`."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, validate_default=True, use_attribute_docstrings=True, defer_build=True
    )
    main_key: ClassVar[str | None] = None

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        """Return the section's keys. A lone value stands for its main key."""
        if value is None or isinstance(value, Mapping):
            return dict(value or {})
        if cls.main_key is None or isinstance(value, list):
            hint = "put each on its own indented line, with a space after the colon"
            raise ValueError(f"expected a group of keys, found {shown(value)}; {hint}")
        return {cls.main_key: value}

    @model_validator(mode="before")
    @classmethod
    def _expanded(cls, value: Any) -> dict[str, Any]:
        return cls.expand(value)
