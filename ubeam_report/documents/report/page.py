"""A template as one self-contained page: the HTML document itself, and the source of its PDF.

Templates extend `report/shell.html.j2`. They get `project`, `info`, `language`, `outline` and:

- `t(key, **values)`: a translation, in which `$f_ck$` is set as a symbol
- `value | number(decimals)`, `mm | metres(decimals)`, `value | shown(unit)` and `unit | shown_unit`
- `value | exact` (every decimal that it has) and `value | power(9)` (in units of 10⁹)
- `array | at(place)`, `name | symbol`, `name | translated(key_prefix)` and `svg | svg_uri`
"""

import base64
import math
import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ubeam_report.checks.record import value_at
from ubeam_report.documents.check_values import shown_decimals, shown_unit, shown_value
from ubeam_report.documents.language import Language, catalogue
from ubeam_report.documents.report.fonts import code_points, font_faces, lacking, lacking_in
from ubeam_report.documents.report.symbols import symbol
from ubeam_report.documents.wording_costing import exact_number
from ubeam_report.model.project import Project
from ubeam_report.resources import TEMPLATES
from ubeam_report.version import __version__

_FONTS_GO_HERE = "<style>/* fonts */</style>"
_BEFORE_A_UNIT = re.compile(r"(?<=[}\d]) (?=(?:mm?|MPa|kN|kg|K|rad)\b|m²|mm²|%)")
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


@dataclass(frozen=True)
class Heading:
    number: str
    anchor: str
    title: str
    level: int


@dataclass
class Outline:
    """Numbers headings, figures and tables in the order in which a template reaches them."""

    headings: list[Heading] = field(default_factory=list)
    counts: dict[str, int] = field(default_factory=dict)

    def next(self, kind: str) -> int:
        """Return the next number of a kind, such as "figure", counting from 1."""
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return self.counts[kind]

    def chapter(self, anchor: str, title: str) -> Heading:
        """Add a chapter, and return its numbered heading."""
        return self._add(Heading(str(self.next("chapter")), anchor, title, 1))

    def appendix(self, anchor: str, title: str) -> Heading:
        """Add an appendix, and return its lettered heading."""
        return self._add(Heading(chr(ord("A") + self.next("appendix") - 1), anchor, title, 1))

    def section(self, anchor: str, title: str) -> Heading:
        """Add a section to the last chapter, and return its numbered heading."""
        parent = self.chapters[-1].number
        return self._add(Heading(f"{parent}.{self.next(parent)}", anchor, title, 2))

    @property
    def chapters(self) -> list[Heading]:
        """The headings of the chapters and appendices so far."""
        return [heading for heading in self.headings if heading.level == 1]

    def _add(self, heading: Heading) -> Heading:
        self.headings.append(heading)
        return heading


def html_page(template: str, project: Project, /, **context: Any) -> str:
    """Return a template, given by its path under templates/, as a page in the project's language."""
    return with_fonts(page_without_fonts(template, project, **context))


def page_without_fonts(template: str, project: Project, /, **context: Any) -> str:
    """Return the page of `html_page` before its fonts are embedded."""
    info, language = project.info, Language(project.info.language)
    page = (
        _environment(language)
        .get_template(template)
        .render(
            project=project,
            info=info,
            outline=Outline(),
            logo=info.logo and _data_uri(info.logo.media_type, info.logo.content),
            # In CSS this escape means the same as "<", and it cannot close the style element.
            own_style=Markup(info.stylesheet.replace("<", "\\3c ")),
            **context,
        )
    )
    page = _CONTROL_CHARACTERS.sub(" ", page)
    if ours := lacking(page) - lacking_in(project):
        raise RuntimeError(f"The fonts of {template} have no glyph for {code_points(ours)}.")
    return page


def with_fonts(page: str) -> str:
    """Return the page with its fonts embedded."""
    return page.replace(_FONTS_GO_HERE, f"<style>{font_faces(page)}</style>", 1)


def svg_uri(svg: str) -> str:
    """Return the address that holds an SVG picture within itself."""
    return _data_uri("image/svg+xml", svg.encode())


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode('ascii')}"


@cache
def _marked_up(text: str, language: Language) -> Markup:
    escaped = escape(_BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", text))
    return Markup(re.sub(r"\$(\w+)\$", lambda name: symbol(name[1], language), escaped))


@cache
def _environment(language: Language) -> Environment:
    def translate(key: str, /, **values: object) -> Markup:
        return _marked_up(catalogue()[key][language.code], language).format(**values)

    def number(value: float | Decimal, decimals: int = 0) -> str:
        """A hopeless design may have quantities without a value."""
        return language.number(value, decimals) if math.isfinite(value) else "–"

    def shown(value: float, unit: str, decimals: int | None = None) -> str:
        places = shown_decimals(unit) if decimals is None else decimals
        return number(shown_value(value, unit), places)

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(t=translate, language=language, version=__version__)
    environment.filters.update(
        at=lambda values, place=0: value_at(values, place),
        number=number,
        exact=lambda value: exact_number(Decimal(f"{value:.10g}"), language),
        metres=lambda mm, decimals=2: number(mm / 1000, decimals),
        power=lambda value, exponent: value / 10**exponent,
        shown=shown,
        shown_unit=shown_unit,
        symbol=lambda name, unit="": symbol(name, language, unit),
        translated=lambda name, prefix: translate(f"{prefix}.{name}"),
        svg_uri=svg_uri,
    )
    return environment
