"""Makes matplotlib's SVG small, and safe to put in a page beside others."""

import re
import zlib

_GLYPH = re.compile(r'<path id="([^"]+)"(?: d="([^"]*)")? transform="scale\(0\.015625\)"/>')
_GLYPH_STEP = 16  # of matplotlib's 6,400 units to the em


def compact(svg: str, name: str) -> str:
    """The ids derive from `name`. The prolog goes, with the comments that repeat each label and a style
    rule for `*`, which would reach the whole page."""
    svg = re.sub(r"<!--.*?-->|<defs>\s*<style.*?</defs>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r">\s+<", "><", re.sub(r"\s+", " ", svg)).strip().replace("xlink:href", "href")
    svg = _own_ids(_short_numbers(_glyphs_first(svg)), name)
    svg = _without_bare_groups(svg.replace("<g/>", "")).replace(": ", ":").replace("; ", ";")
    return svg.replace("<svg ", '<svg stroke-linejoin="round" ', 1)


def _glyphs_first(svg: str) -> str:
    """WeasyPrint searches the tree for each glyph, so they move to its start. Spaces are dropped."""
    outlines = dict(_GLYPH.findall(svg))
    svg = _GLYPH.sub("", svg).replace("<defs></defs>", "")
    svg = re.sub(r'<use href="#([^"]+)"[^>]*/>', lambda m: "" if outlines.get(m[1]) == "" else m[0], svg)
    glyphs = "".join(
        f'<path id="{glyph}" d="{_in_steps(outline)}" transform="scale({_GLYPH_STEP / 64})"/>'
        for glyph, outline in outlines.items()
        if outline
    )
    return svg.replace(">", f"><defs>{glyphs}</defs>", 1)


def _in_steps(outline: str) -> str:
    """The outline in relative moves on a coarser grid, which takes half the digits."""
    commands, pen = [], [0, 0]
    for command, numbers in re.findall(r"([MLQCz])([^MLQCz]*)", outline):
        points = [round(float(number) / _GLYPH_STEP) for number in numbers.split()]
        origin = [0, 0] if command == "M" else pen
        steps = " ".join(str(value - origin[index % 2]) for index, value in enumerate(points))
        commands.append(("M" if command == "M" else command.lower()) + steps)
        pen = points[-2:]
    return "".join(commands)


def _short_numbers(svg: str) -> str:
    """A hundredth of a point, or of a glyph's height, is finer than any printer."""
    svg = re.sub(r'(<use href="[^"]+") transform="translate\((-?\d+)[.\d]* -?0\)"', r'\1 x="\2"', svg)
    svg = re.sub(r' (?:d|x|y)="[^"]*"|translate\([^)]*', lambda m: re.sub(r"(\.\d\d)\d+", r"\1", m[0]), svg)
    return re.sub(r'(?<= d=")[^"]*', lambda m: re.sub(r" ?([MLQCz]) ?| (-)", r"\1\2", m[0]), svg)


def _without_bare_groups(svg: str) -> str:
    bare: list[bool] = []

    def kept(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return "" if bare.pop() else tag[0]
        bare.append(tag[0] == "<g>")
        return "" if bare[-1] else tag[0]

    return re.sub(r'</g>|<g(?: [^>]*")?>', kept, svg)


def _own_ids(svg: str, name: str) -> str:
    used = dict.fromkeys(re.findall(r'(?:href="|url\()#([^")]+)', svg))
    prefix = f"f{zlib.crc32(name.encode()) % 16**5:05x}"  # shorter than the name, and every letter repeats it
    ids = {old: f"{prefix}{number}" for number, old in enumerate(used)}
    svg = re.sub(r' id="([^"]+)"', lambda m: f' id="{ids[m[1]]}"' if m[1] in ids else "", svg)
    return re.sub(r'(href="#|url\(#)([^")]+)', lambda m: m[1] + ids[m[2]], svg)
