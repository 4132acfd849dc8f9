"""Text and values as Typst source. A text is always a string literal, so it is never read as code."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

_SPACES = re.compile(r"[ \t\r\n]+")
_LONG_WORD = re.compile(r"\S{34}(?=\S{6})")


def literal(value: str | bool) -> str:
    """Return a text or a truth value as Typst writes it."""
    if isinstance(value, bool):
        return "true" if value else "false"
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def array(items: Iterable[str]) -> str:
    """Return pieces of source as one array."""
    return "(" + "".join(f"{item}," for item in items) + ")"


def anchored(element: Element, content: str) -> str:
    """Return the content, as the target of the links to an element if that has an id."""
    name = element.get("id")
    return f"anchor({literal(name)}, {content})" if name else content


def classes_of(element: Element) -> list[str]:
    """Return the names of an element's classes."""
    return element.get("class", "").split()


def collapsed(text: str) -> str:
    """Return the text with each run of white space as one space, as HTML shows it."""
    return _SPACES.sub(" ", text)


def plain(element: Element) -> str:
    """Return an element's text without its markup."""
    return collapsed("".join(element.itertext())).strip()


def breakable(text: str, gap: str = "\N{ZERO WIDTH SPACE}") -> str:
    """Return the text with a gap at which to break each word that is longer than a column."""
    return _LONG_WORD.sub(rf"\g<0>{gap}", text)
