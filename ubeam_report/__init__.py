"""Optimise, verify and report road bridge decks of precast pretensioned U-beams.

The names in `__all__` are the whole public API. The modules below this package may change in any release.
"""

from typing import TYPE_CHECKING, Any

from ubeam_report.errors import InputError, OutputError
from ubeam_report.version import __version__

if TYPE_CHECKING:
    from ubeam_report.api import Outcome, check, new, run, study

__all__ = ["InputError", "Outcome", "OutputError", "__version__", "check", "new", "run", "study"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line starts at once.
    if name in __all__:
        from importlib import import_module

        return getattr(import_module("ubeam_report.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
