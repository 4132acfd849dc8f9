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
_SIGN_IN_A_WORD = re.compile(
    "(?<=[A-Za-zÀ-ÖØ-öø-ÿ])(?:[¡¢£¤¥¦¨¬¯±¶¸¹¼¾¿‚ƒ†‡ˆ‰˜Ÿ─-╬▀-▓]|(?<![mM])³)(?=[a-zà-öø-ÿ])"
)
# Spanish, English and their neighbours hardly use these inside a word. Central European text is full of them.
_RARE_LETTER = re.compile("(?<=[A-Za-z])[øìðþæýœ—–](?=[a-z])|(?<=[a-z])[ì¹³](?<!m³)")


def decode(content: bytes, legacy: str = "cp1252", *, declared: bool = False) -> str:
    """Return text with plain line ends: by its byte-order mark, else as UTF-8, else in the `legacy` page.

    Unless the file has `declared` that page, text that reads as nonsense in it is refused.
    """
    for encoding in _encodings(content, legacy):
        try:
            text = _legacy_text(content, legacy, declared) if encoding == legacy else content.decode(encoding)
        except UnicodeError:
            continue
        text = text.lstrip("\ufeff").rstrip("\x1a\x00")
        if "\x00" not in text:
            return unicodedata.normalize("NFC", re.sub(r"\r\r?\n?", "\n", text))
    raise ValueError("this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def _legacy_text(content: bytes, legacy: str, declared: bool) -> str:
    """A UTF-8 file into which an older program wrote a few bytes keeps both kinds of letter."""
    if not (content.startswith(codecs.BOM_UTF8) or _WESTERN_UTF8.search(content)):
        text = content.decode(legacy, "replace" if declared else "strict")
        runs = re.findall(r"[^\x00-\x7f]{5,}", text)
        if not declared and (signs_in_words(text) or any(len(set(run)) > 4 for run in runs)):
            raise UnicodeError("signs inside words, or many accents in a row, are another code page")
        return text
    mixed = content.decode("utf-8", "surrogateescape")
    return re.sub(
        "[\udc80-\udcff]+", lambda run: run[0].encode(errors="surrogateescape").decode(legacy), mixed
    )


def signs_in_words(text: str) -> int:
    """Return how many signs stand between two letters, as they do in text read in the wrong code page."""
    return len(_SIGN_IN_A_WORD.findall(text))


def doubtful_word(content: bytes) -> str:
    """Return a word of a file that is not Unicode whose letters suggest another code page, or nothing."""
    if _encodings(content, "cp1252")[0] != "utf-8" or _WESTERN_UTF8.search(content):
        return ""
    try:
        content.decode("utf-8")
    except UnicodeError:
        text = content.decode("cp1252", "replace")
        if found := _RARE_LETTER.search(text):
            before, after = text[max(found.start() - 20, 0) : found.start()], text[found.end() :][:20]
            return re.split(r"\W", before)[-1] + found[0] + re.split(r"\W", after)[0]
    return ""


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
    """Return the text without invisible marks, and without spaces at its ends."""
    return text.translate(_INVISIBLE).strip()


def fold(text: str) -> str:
    """Return the letters and digits alone, in lower case and without accents: `EHE 08` gives `ehe08`."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def key_name(key: object) -> str:
    """Return a typed key as the schema spells it: in lower case, with underscores."""
    return re.sub(r"[\s-]+", "_", trim(str(key)).casefold())


def shown(value: object) -> str:
    """Return a value as a message may quote it: short, on one line, and without control characters."""
    if value is None or value == "":
        return "nothing"
    if isinstance(value, dict):
        return "a group of keys"
    if isinstance(value, list | tuple):
        return f"a list of {len(value)}"
    return f"'{printable(str(value))}'"


def printable(text: str) -> str:
    """Return the start of a text, on one line and without control characters."""
    short = "".join(c if c.isprintable() else " " for c in text[:_SHOWN_CHARACTERS])
    return short + ("..." if len(text) > _SHOWN_CHARACTERS else "")


def suggestion(typed: str, known: Iterable[str]) -> str:
    """Return a question to append to a message, or nothing when no known name is close."""
    names = {fold(name): name for name in known}
    word = fold(typed[:_SHOWN_CHARACTERS])
    longer = [name for name in names if len(word) > 2 and name.startswith(word)]
    close = longer[:1] or difflib.get_close_matches(word, names, n=1, cutoff=0.7)
    return f"; did you mean {names[close[0]]}?" if close else ""
