"""Print on any console: one that lacks a character, or whose reader has gone."""

import codecs
import io
import os
import sys
import unicodedata
from contextlib import suppress
from typing import TextIO

_ERROR_HANDLER = "ubeam_report.plain"
# What Unicode's own decomposition does not give.
_PLAIN = {
    **dict.fromkeys("−‐‑–—", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”«»″", '"'),
    **dict.fromkeys("Ø⌀∅", "diam."),
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "±": "+/-",
    "×": "x",
    "·": "*",
    "⁄": "/",
    "→": "->",
    "√": "sqrt",
    "°": " deg",
    "‰": " per mille",
    "€": "EUR",
    "£": "GBP",
}


def use_plain_substitutes() -> None:
    """Make stdout and stderr spell out a character that their encoding lacks, such as "-" for a minus."""
    codecs.register_error(_ERROR_HANDLER, _substitute)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_ERROR_HANDLER)


def say(text: object, stream: TextIO) -> None:
    """Print a line. A reader that has gone, as after `| head`, changes neither the work nor the status."""
    try:
        print(text, file=stream, flush=True)
    except BrokenPipeError:
        # Python flushes the stream again as it exits, and would fail again.
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _substitute(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    if character.isascii() or character in _PLAIN:
        return _PLAIN.get(character, character)
    if unicodedata.combining(character):
        return ""
    if (parts := unicodedata.normalize("NFKD", character)) != character:
        return "".join(map(_in_ascii, parts))
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and " LETTER " in name:
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.capitalize() if character.isupper() else letter.lower()
    return "?"
