"""The user's introduction, stylesheet and logo. None of them can bring another file into a document."""

import base64
import binascii
import io
import re
import warnings
from collections.abc import Mapping
from xml.parsers import expat

from ubeam_report.inputs import caps
from ubeam_report.inputs.files import Folder
from ubeam_report.inputs.text import decode, shown, trim
from ubeam_report.model.project import Logo

_EMBEDDED = r"#|data:(?:image/(?:png|jpeg)|font/[a-z0-9]+)[;,]"
_CSS_REFERENCE = re.compile(
    rf"""@import|image-set\(|\bsrc\(|attr\([^()]{{0,200}}\burl|url\((?![\s"']*+(?:{_EMBEDDED}))""", re.I
)
_ACTIVE_ELEMENTS = ("script", "foreignobject", "iframe", "set", "animate", "include")


def text_of(given: Mapping[str, str] | None, folder: Folder) -> str:
    """Return a text that is given in place or in a file, or an empty one."""
    if given and "file" in given:
        return trim(decode(folder.read(given["file"], caps.TEXT_FILE_BYTES)))
    return given["text"] if given else ""


def stylesheet_of(given: Mapping[str, str] | None, folder: Folder) -> str:
    """Return the firm's CSS. One that refers to anything outside itself raises ValueError."""
    css = text_of(given, folder)
    if css and "{" not in css and not (given and "file" in given):
        raise ValueError(f"expected a .css file or CSS rules, found {shown(css)}")
    if "</" in css:
        raise ValueError("a stylesheet may not hold '</'")
    _refuse_references(css, "stylesheet")
    return css


def logo_of(given: Mapping[str, str] | None, folder: Folder) -> Logo | None:
    """Return the firm's logo, or None. Anything but a safe PNG, JPEG or SVG raises ValueError."""
    if not given or not any(given.values()):
        return None
    content = folder.read(given["file"], caps.LOGO_BYTES) if "file" in given else _embedded(given["text"])
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        return Logo(_picture_type(content), content)
    _check_svg(content)
    return Logo("image/svg+xml", content)


def data_address(logo: Logo | None) -> str:
    """Return the logo as a `data:` address, or an empty text if there is none."""
    return f"data:{logo.media_type};base64,{base64.b64encode(logo.content).decode()}" if logo else ""


def _embedded(address: str) -> bytes:
    kind, _, data = address.partition(";base64,")
    if not kind.startswith("data:image/"):
        raise ValueError(f"expected a .png, .jpg or .svg file, found {shown(address)}")
    try:
        content = base64.b64decode(data)
    except binascii.Error:
        raise ValueError("the embedded logo is damaged") from None
    if len(content) > caps.LOGO_BYTES:
        raise ValueError(f"the logo is larger than the limit of {caps.LOGO_BYTES // caps.MEGABYTE} MB")
    return content


def _picture_type(content: bytes) -> str:
    from PIL import Image, ImageFile

    too_large = f"the logo has more than {caps.LOGO_PIXELS:,} pixels"
    # Importing WeasyPrint makes Pillow accept a truncated picture for the rest of the process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content)) as picture:
            if picture.width * picture.height > caps.LOGO_PIXELS:
                raise ValueError(too_large)
            picture.load()
            return "image/png" if picture.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        raise ValueError(too_large) from None
    except (OSError, SyntaxError):
        raise ValueError("the logo is damaged: save it again as PNG or JPEG") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _refuse_references(css: str, what: str) -> None:
    def character(escape: re.Match[str]) -> str:
        return chr(min(int(escape[1], 16), 0x10FFFF)) if escape[1] else escape[2]

    plain = re.sub(r"\\(?:([0-9a-fA-F]{1,6})\s?|(.))", character, css)
    if found := _CSS_REFERENCE.search(plain):
        raise ValueError(f"a {what} may not refer to other files, found {shown(plain[found.start() :])}")


def _check_svg(content: bytes) -> None:
    names: list[str] = []
    texts: list[str] = []

    def element(tag: str, attributes: dict[str, str]) -> None:
        names.append(tag.rpartition(":")[2].casefold())
        if names[-1] in _ACTIVE_ELEMENTS or any(key.casefold().startswith("on") for key in attributes):
            raise ValueError(f"a logo may not hold scripts or animation, found some in {shown(tag)}")
        for key, value in attributes.items():
            is_address = key.rpartition(":")[2].casefold() in ("href", "src", "base")
            _refuse_references(f"url({value})" if is_address else value, "logo")

    def refuse(*_: object) -> None:
        raise ValueError("a logo may not declare entities or stylesheets: save it as plain SVG")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = element, texts.append
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    parser.ProcessingInstructionHandler = lambda target, _: refuse() if "style" in target else None
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError):
        names.clear()
    if names[:1] != ["svg"]:
        raise ValueError("the logo is not a PNG, JPEG or SVG picture")
    _refuse_references("".join(texts), "logo")
