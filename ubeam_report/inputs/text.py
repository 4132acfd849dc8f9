"""Bytes into text, and text into the form in which names are compared."""

import codecs
import difflib
import re
import unicodedata
from collections.abc import Iterable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_SHOWN_CHARACTERS = 60
# Accented letters, Ø, ², € and φ. In a legacy code page these bytes would be nonsense, such as Ã³.
_WESTERN_UTF8 = re.compile(rb"[\xc2\xc3\xcf][\x80-\xbf]|\xe2[\x80-\x8c][\x80-\xbf]")


def decode(content: bytes, legacy: str = "cp1252") -> str:
    """Text with plain line ends: by its byte-order mark, else as UTF-8, else in the `legacy` code page."""
    for encoding in _encodings(content, legacy):
        try:
            text = _legacy_text(content, legacy) if encoding == legacy else content.decode(encoding)
        except UnicodeError:
            continue
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")
        if "\x00" not in text:
            return unicodedata.normalize("NFC", re.sub(r"\r\r?\n?", "\n", text))
    raise ValueError("this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def _legacy_text(content: bytes, legacy: str) -> str:
    """A UTF-8 file into which an older program wrote a few bytes keeps both kinds of letter."""
    if not (content.startswith(codecs.BOM_UTF8) or _WESTERN_UTF8.search(content)):
        text = content.decode(legacy)
        if any(len(set(run)) > 4 for run in re.findall(r"[^\x00-\x7f]{5,}", text)):
            raise UnicodeError("so many accents and signs in a row are another code page")
        return text
    mixed = content.decode("utf-8", "surrogateescape")
    return re.sub(
        "[\udc80-\udcff]+", lambda run: run[0].encode(errors="surrogateescape").decode(legacy), mixed
    )


def _encodings(content: bytes, legacy: str) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding, legacy) if encoding == "utf-8" else (encoding,)
    even, odd = content[0:400:2], content[1:400:2]
    if odd.count(0) > len(odd) / 2:
        return ("utf-16-le",)
    if even.count(0) > len(even) / 2:
        return ("utf-16-be",)
    return ("utf-8", legacy)


def trim(text: str) -> str:
    return text.translate(_INVISIBLE).strip()


def fold(text: str) -> str:
    """Letters and digits alone, in lower case and without accents: `EHE 08` and `ehe-08` are one name."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def key_name(key: object) -> str:
    return re.sub(r"[\s-]+", "_", trim(str(key)).casefold())


def shown(value: object) -> str:
    """A value as a message may quote it: short, on one line, and without control characters."""
    if value is None or value == "":
        return "nothing"
    if isinstance(value, dict):
        return "a group of keys"
    if isinstance(value, list | tuple):
        return f"a list of {len(value)}"
    return f"'{printable(str(value))}'"


def printable(text: str) -> str:
    short = "".join(c if c.isprintable() else " " for c in text[:_SHOWN_CHARACTERS])
    return short + ("..." if len(text) > _SHOWN_CHARACTERS else "")


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A question to append to a message, or nothing when no known name is close."""
    names = {fold(name): name for name in known}
    word = fold(typed[:_SHOWN_CHARACTERS])
    longer = [name for name in names if len(word) > 2 and name.startswith(word)]
    close = longer[:1] or difflib.get_close_matches(word, names, n=1, cutoff=0.7)
    return f"; did you mean {names[close[0]]}?" if close else ""
