"""From a self-contained page to a PDF by WeasyPrint, which is imported late because it needs Pango."""

import datetime
import gc
import io
import logging
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

from ubeam_report.errors import OutputError

_INSTALLATION = """\
This PDF needs WeasyPrint and the Pango library, which did not load: {reason}
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango, then export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows:         install MSYS2 and run pacman -S mingw-w64-x86_64-pango in its shell,
                   then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin
The other documents do not need it."""
UNDRAWN = "The PDF could not be drawn (see the project's text, logo and stylesheet): {reason}"
_REFUSAL = "only what the page embeds is loaded"


def pdf_problem() -> str | None:
    """Return None if a PDF can be made, or else the reason and how to install what is missing."""
    try:
        with redirect_stdout(io.StringIO()):  # WeasyPrint prints advice of its own before it raises
            import weasyprint  # noqa: F401
    except (ImportError, OSError) as error:
        return _INSTALLATION.format(reason=str(error).partition("\n")[0][:120])
    return None


def to_pdf(page: str, date: datetime.date) -> bytes:
    """Return the page as a PDF. The same page and date give the same bytes.

    An image, font or glyph that is missing raises OutputError.
    """
    if problem := pdf_problem():
        raise OutputError(problem)
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    with _clock_stopped_at(date), _collector_paused(), _renderer_errors() as errors:
        # With a base, a relative address reaches the fetcher and is refused; without one it is a crash.
        document = weasyprint.HTML(string=page, base_url="file:///", url_fetcher=_embedded_only())
        try:
            content: bytes = document.write_pdf(font_config=FontConfiguration())
        except Exception as error:  # a firm's stylesheet may break the layout, but not the other documents
            raise OutputError(UNDRAWN.format(reason=repr(error))) from error
    if errors:
        raise OutputError(UNDRAWN.format(reason=errors[0]))
    return content


def seconds_since_1970(date: datetime.date) -> int:
    """Return the time (s) with which a document of that date is stamped."""
    return max((date - datetime.date(1970, 1, 1)).days, 0) * 86_400


def _embedded_only() -> Any:
    from weasyprint.urls import URLFetcher

    class EmbeddedOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not url.lower().startswith("data:"):
                raise ValueError(_REFUSAL)
            return super().fetch(url, headers)

    return EmbeddedOnly()


@contextmanager
def _clock_stopped_at(date: datetime.date) -> Iterator[None]:
    """fontTools stamps each embedded font with the time, unless this variable gives it one."""
    name = "SOURCE_DATE_EPOCH"
    before = os.environ.get(name)
    os.environ[name] = str(seconds_since_1970(date))
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout keeps nearly all that it makes, and looking through it for garbage takes a third of the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextmanager
def _renderer_errors() -> Iterator[list[str]]:
    """WeasyPrint only logs a figure or glyph that it lacks. What a stylesheet may not fetch is no error."""
    errors: list[str] = []
    handled_before = sys.exception()

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            # WeasyPrint catches whatever is raised while it draws an SVG, and logs it from that handler.
            caught = sys.exception()
            if caught is not handled_before and caught is not None and not isinstance(caught, Exception):
                raise caught
            message = record.getMessage()
            if (record.levelno >= logging.ERROR and _REFUSAL not in message) or ".notdef" in message:
                errors.append(message if len(message) < 200 else f"{message[:60]} … {message[-120:]}")

    logger = logging.getLogger("weasyprint")
    collector = Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield errors
    finally:
        logger.removeHandler(collector)
