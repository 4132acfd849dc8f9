"""The one style of all figures, and their way to SVG. Sizes on paper are in mm.

Series differ by dash, marker or tone, so that every figure reads in greyscale.
"""

import io
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.ticker import Formatter, MaxNLocator

from ubeam_report.documents.figures.svg import compact
from ubeam_report.documents.language import Language

WIDTH = 170.0
MM_PER_POINT = 25.4 / 72
FONT = "DejaVu Sans"
TEXT_SIZE = 7.0  # points
LINE_HEIGHT = 3.1
LEGEND_ROW = 3.8

INK = "#1a1a1a"
ACCENT = "#1f4e79"
TINT = "#b9cde0"
GREY = "#707070"
RULE = "#d9d9d9"
CONCRETE = "#ececec"
SLAB = "#f7f7f7"
FAILURE = "#a31515"
SERIES: tuple[dict[str, Any], ...] = (
    {"color": ACCENT, "linestyle": "-"},
    {"color": INK, "linestyle": (0, (5, 2))},
    {"color": GREY, "linestyle": (0, (6, 1.5, 1, 1.5))},
    {"color": INK, "linestyle": (0, (1, 1.5))},
)

_SETTINGS: dict[Any, Any] = {
    "font.family": FONT,
    "font.size": TEXT_SIZE,
    "text.parse_math": False,
    "text.color": INK,
    "svg.fonttype": "path",
    "svg.hashsalt": "ubeam-report",
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.titlesize": TEXT_SIZE,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.titley": 1.0,
    "axes.titlepad": 4.0,
    "grid.color": RULE,
    "grid.linewidth": 0.4,
    "xtick.major.size": 0.0,
    "ytick.major.size": 0.0,
    "lines.linewidth": 1.1,
    "lines.markersize": 3.5,
    "patch.linewidth": 0.5,
    "hatch.linewidth": 0.4,
    "legend.frameon": False,
    "legend.handlelength": 2.8,
}
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))


class MissingGlyphError(ValueError):
    """A label holds a character that the figures' font lacks."""


def render(name: str, draw: Callable[[], Figure]) -> str:
    """The SVG of what `draw` makes in this style, whatever the user's own matplotlib settings are.

    The ids derive from `name`, so figures with different names can share a page.
    """
    with mpl.rc_context():
        mpl.rcdefaults()
        mpl.rcParams.update(_SETTINGS)
        figure = draw()
        for text in figure.findobj(Text):
            if not printable(text.get_text()):
                raise MissingGlyphError(f"Figure {name}: {FONT} cannot print {text.get_text()!r}")
        stream = io.StringIO()
        figure.savefig(stream, format="svg", metadata=_NO_METADATA, transparent=True)
    return compact(stream.getvalue(), name)


@cache
def _font(bold: bool) -> FontProperties:
    return FontProperties(family=FONT, style="normal", weight="bold" if bold else "normal", stretch="normal")


@cache
def _characters() -> frozenset[str]:
    regular, bold = (get_font(findfont(_font(bold))).get_charmap() for bold in (False, True))
    return frozenset(map(chr, regular.keys() & bold.keys())) | {"\n"}


def printable(text: str) -> bool:
    """Return whether the figures' font has every character of the text."""
    return _characters().issuperset(text)


@cache
def _advance(character: str, bold: bool) -> float:
    font = get_font(findfont(_font(bold)))
    font.set_size(text_to_path.FONT_SCALE, 72)
    return float(font.load_char(ord(character)).linearHoriAdvance / 65536 / text_to_path.FONT_SCALE)


def text_width(text: str, size: float = TEXT_SIZE, *, bold: bool = False) -> float:
    """Of the longest line, without kerning."""
    return max(sum(_advance(c, bold) for c in line) for line in text.split("\n")) * size * MM_PER_POINT


def wrapped(text: str, width: float, size: float = TEXT_SIZE) -> str:
    """Return the text broken between words into lines of at most `width` mm, at `size` points."""
    lines: list[str] = []
    for paragraph in text.split("\n"):
        first, *words = paragraph.split(" ")
        lines.append(first)
        for word in words:
            if text_width(f"{lines[-1]} {word}", size) <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return "\n".join(lines)


class _Numbers(Formatter):
    """Every tick with the fewest decimals that show all of them exactly."""

    def __init__(self, language: Language) -> None:
        self._language = language

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        decimals = next((n for n in range(6) if all(abs(v - round(v, n)) < 1e-9 for v in values)), 6)
        return [self._language.number(float(value), decimals) for value in values]


def number_axis(axis: Axis, language: Language, ticks: int = 6, *, integer: bool = False) -> None:
    """Give an axis about `ticks` round ticks, written in the language's notation."""
    axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10], integer=integer))
    axis.set_major_formatter(_Numbers(language))


def new_figure(height: float) -> Figure:
    """Return an empty figure as wide as the report's text and `height` mm high."""
    return Figure(figsize=(WIDTH / 25.4, height / 25.4))


def add_plot(figure: Figure, language: Language, box: Sequence[float], x_label: str, y_label: str) -> Axes:
    """`box` is the left, bottom, width and height of the plotting area. Its labels need 18 and 10 mm."""
    left, bottom, width, height = box
    whole = figure.get_figheight() * 25.4
    axes = figure.add_axes((left / WIDTH, bottom / whole, width / WIDTH, height / whole))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.xaxis.set_label_coords(0.5, -5.5 / height)
    axes.yaxis.set_label_coords(-14 / width, 0.5)
    number_axis(axes.xaxis, language, max(int(width / 16), 5))
    number_axis(axes.yaxis, language, max(int(height / 7), 3))
    axes.grid(visible=True)
    return axes


def new_plot(
    language: Language, x_label: str, y_label: str, height: float = 62, legend_rows: int = 1
) -> Axes:
    """A figure with one plot, and room above it for `add_legend`."""
    box = (18, 10, WIDTH - 24, height - 13 - legend_rows * LEGEND_ROW)
    return add_plot(new_figure(height), language, box, x_label, y_label)


def figure_of(axes: Axes) -> Figure:
    """Return the figure that holds a plot."""
    assert isinstance(axes.figure, Figure)
    return axes.figure


def add_legend(figure: Figure, columns: int = 4) -> Figure:
    """Along the top of the figure, with each label of its plots once."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= {label: h for label, h in zip(labels, handles, strict=True) if label not in entries}
    if entries:
        figure.legend(
            list(entries.values()), list(entries), loc="upper center", ncols=columns, borderaxespad=0
        )
    return figure
