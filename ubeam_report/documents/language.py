"""Words, numbers and dates in the language of the documents.

Each file of templates/translations maps keys to their text in every language. A missing key is an error.
"""

import datetime
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

import yaml
from babel.dates import format_date
from babel.numbers import format_decimal

from ubeam_report.resources import TEMPLATES

LANGUAGES = ("en", "es")
_LOCALES = {"en": "en_GB", "es": "es_ES"}


@cache
def catalogue() -> dict[str, dict[str, str]]:
    texts: dict[str, dict[str, str]] = {}
    for path in sorted((TEMPLATES / "translations").rglob("*.yaml")):
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        entries = yaml.load(path.read_text(encoding="utf-8"), Loader=loader)
        if repeated := texts.keys() & entries.keys():
            raise KeyError(f"{path.name} repeats the translation keys {sorted(repeated)}")
        texts.update(entries)
    return texts


@dataclass(frozen=True)
class Language:
    code: str

    def text(self, key: str, /, **values: object) -> str:
        return catalogue()[key][self.code].format(**values)

    def number(self, value: float | Decimal, decimals: int = 0) -> str:
        """Rounded half up, with the language's separators and a true minus sign."""
        rounded = Decimal(str(value)).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        pattern = "#,##0" + ("." + "0" * decimals if decimals else "")
        digits = format_decimal(abs(rounded), pattern, locale=_LOCALES[self.code])
        return "−" + digits if rounded < 0 else digits

    def date(self, day: datetime.date) -> str:
        return format_date(day, "long", locale=_LOCALES[self.code])
