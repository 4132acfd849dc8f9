"""Words, numbers and dates in the language of the documents.

Each file of templates/translations maps keys to their text in every language. A missing key is an error.
"""

import datetime
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

import yaml
from babel.dates import format_date
from babel.numbers import get_decimal_symbol, get_group_symbol

from ubeam_report.resources import TEMPLATES

LANGUAGES = ("en", "es")
_LOCALES = {"en": "en_GB", "es": "es_ES"}


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Return every text, by its key and then by its language."""
    texts: dict[str, dict[str, str]] = {}
    for path in sorted((TEMPLATES / "translations").rglob("*.yaml")):
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        entries = yaml.load(path.read_text(encoding="utf-8"), Loader=loader)
        if repeated := texts.keys() & entries.keys():
            raise KeyError(f"{path.name} repeats the translation keys {sorted(repeated)}")
        texts.update(entries)
    return texts


@cache
def _separators(code: str) -> dict[int, str]:
    """Looked up once: a report prints thousands of numbers."""
    return {ord(","): get_group_symbol(_LOCALES[code]), ord("."): get_decimal_symbol(_LOCALES[code])}


@dataclass(frozen=True)
class Language:
    """One of `LANGUAGES`."""

    code: str

    def text(self, key: str, /, **values: object) -> str:
        """Return the text of a key, with its blanks filled."""
        return catalogue()[key][self.code].format(**values)

    def number(self, value: float | Decimal, decimals: int = 0) -> str:
        """Return the value rounded half up, with the language's separators and a true minus sign."""
        rounded = Decimal(str(value)).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        digits = f"{abs(rounded):,f}".translate(_separators(self.code))
        return "−" + digits if rounded < 0 else digits

    def date(self, day: datetime.date) -> str:
        """Return the day written out, such as "1 March 2026"."""
        return format_date(day, "long", locale=_LOCALES[self.code])
