"""The HTML page as Typst source, so that one set of templates makes both the page and the PDF.

Each element becomes a call of a function in templates/report/paper.typ, named after its class or its tag.
"""

import base64
import re
from collections.abc import Iterable
from functools import cache, partial
from html import unescape
from xml.etree.ElementTree import Element, fromstring

from ubeam_report.documents.report.typst_table import table_call
from ubeam_report.documents.report.typst_text import (
    anchored,
    breakable,
    classes_of,
    collapsed,
    literal,
    plain,
)
from ubeam_report.resources import TEMPLATES

_STYLE = TEMPLATES / "report" / "paper.typ"
# The elements beside which, and at whose edges, spaces do not count.
_BLOCKS = frozenset(
    {"body", "section", "nav", "main", "header", "div", "p", "br", "h1", "h2", "h3", "h4"}
    | {"figure", "figcaption", "ul", "ol", "li", "table", "th", "td"}
)
_SUFFIXES = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}
_IN_THE_HEAD = {"lang": 'lang="(.*?)"', "title": "<title>(.*?)<", "author": '"author" content="(.*?)"'}


class TypstSource:
    """`text` is the source of a page's PDF, and `images` holds the files that it names."""

    def __init__(self, page: str) -> None:
        self.images: dict[str, bytes] = {}
        head, _, rest = page.partition("<body>")
        closed = re.sub(r"<(br|img [^>]*)>", r"<\1/>", rest[: rest.rindex("</body>")])
        body = fromstring(f"<body>{closed.replace('&nbsp;', '&#160;')}</body>")
        running = body[0]
        body.remove(running)
        facts = {name.removeprefix("data-"): text for name, text in running.items()}
        for name, pattern in _IN_THE_HEAD.items():
            found = re.search(pattern, head, re.DOTALL)
            facts[name] = unescape(found[1]) if found else ""
        listed = ", ".join(f"{name}: {literal(collapsed(text))}" for name, text in facts.items())
        self.text = f"{_style()}\n#show: paper.with(({listed}))\n#{self._inside(body, own=False)}"

    def _inside(self, element: Element, own: bool) -> str:
        """The element's text and children as one piece of content. `own` text is the user's."""
        texts = [element.text or "", *(child.tail or "" for child in element)]
        at_edge = element.tag in _BLOCKS
        breaks = [at_edge, *(child.tag in _BLOCKS or element.tag == "nav" for child in element), at_edge]
        keeps_lines = "introduction" in classes_of(element)
        parts = []
        for index, raw in enumerate(texts):
            text = "\n".join(map(collapsed, raw.splitlines())) if keeps_lines else collapsed(raw)
            text = text.lstrip(" ") if breaks[index] else text
            text = text.rstrip(" ") if breaks[index + 1] else text
            if text:
                parts.append(literal(breakable(text) if own else text))
            if index < len(element):
                part = self._whole(element[index], own)
                # A check's verdict never stands alone at the top of a page.
                concludes = index + 1 < len(element) and element[index + 1].get("class") == "comparison"
                parts.append(f"with-next({part})" if concludes else part)
        return parts[0] if len(parts) == 1 else "{" + ";".join(parts) + "}"

    def _whole(self, element: Element, own: bool) -> str:
        classes = classes_of(element)
        if "screen-only" in classes:
            return "none"
        return anchored(element, self._call(element, classes, own or "own" in classes))

    def _call(self, element: Element, classes: list[str], own: bool) -> str:
        match element.tag:
            case "br":
                return "linebreak()"
            case "img":
                function = "logo" if "logo" in classes else "picture"
                return f"{function}({self._image(element)}, {literal(element.attrib['alt'])})"
            case "table" if "key-figures" in classes:
                return f"key-figures({self._each(element.iter('td'), own)})"
            case "div" if "table" in classes:
                caption = self._whole(element[0], own) if len(element) > 1 else "none"
                return table_call(element, caption, partial(self._inside, own=own))
            case "figure" if element.find("figcaption") is not None and "data-fixed" not in element.attrib:
                return f"floating-figure({self._inside(element, own)})"
        name = _function_for(element.tag, tuple(classes))
        in_parts = "..parts" in _functions()[name]
        content = self._each(element, own) if in_parts else self._inside(element, own)
        return f"{name}({_leading_argument(element)}{content})"

    def _each(self, elements: Iterable[Element], own: bool) -> str:
        return ", ".join(self._whole(element, own) for element in elements)

    def _image(self, element: Element) -> str:
        kind, _, content = element.attrib["src"].removeprefix("data:").partition(";base64,")
        name = f"{len(self.images)}.{_SUFFIXES[kind]}"
        self.images[name] = base64.b64decode(content)
        return literal(name)


def _leading_argument(element: Element) -> str:
    """A link's target, a bar's length or a heading's bookmark."""
    if element.tag == "a":
        return literal(element.attrib["href"].removeprefix("#")) + ", "
    if "data-used" in element.attrib:
        return f"{float(element.attrib['data-used'])}, "
    return literal(plain(element)) + ", " if element.tag in ("h2", "h3") else ""


@cache
def _style() -> str:
    return _STYLE.read_text("utf-8")


@cache
def _functions() -> dict[str, str]:
    """The parameters of each function of the style, by its name."""
    return dict(re.findall(r"(?m)^#let ([\w-]+)\((.*?)\) =", _style()))


@cache
def _function_for(tag: str, classes: tuple[str, ...]) -> str:
    """An element that the style does not know is an error, so that no content is ever left out."""
    for name in (*(f"{tag}-{kind}" for kind in reversed(classes)), f"html-{tag}"):
        if name in _functions():
            return name
    raise ValueError(f"{_STYLE.name} cannot set the element <{tag}>.")
