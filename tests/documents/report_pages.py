"""Reports of decks that between them reach every code and chapter, and the means to read one."""

from collections import defaultdict
from functools import cache
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

from ubeam_report.documents.report.contents import report_page, with_figures
from ubeam_report.inputs.load import load_project
from ubeam_report.resources import EXAMPLES
from ubeam_report.result import checked

BLANK_FIGURES = defaultdict(lambda: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')


def _design(*metres, **rest):
    names = "beam_depth bottom_width bottom_thickness web_thickness top_flange_width top_flange_thickness"
    keys = (f"{name}_m" for name in (*names.split(), "slab_thickness", "beam_spacing"))
    return {**dict(zip(keys, metres, strict=True)), "beam_fck_mpa": 45, "slab_fck_mpa": 40, **rest}


_STRANDS = {"bottom_strands": 56, "top_strands": 4, "sleeved_segments": [2, 0]}
_TWO_BEAMS = _design(1.7, 1.85, 0.19, 0.14, 0.32, 0.12, 0.31, 5.07, **_STRANDS)
_THREE_BEAMS = _design(1.7, 1.5, 0.2, 0.14, 0.3, 0.14, 0.3, 4.24, **_STRANDS | {"bottom_strands": 40})
DECKS = {
    "ehe08": ("muro-de-alcoy", {"project.language": "es"}),
    "codigo_with_as_built": ("existing-deck", {"project.language": "es", "design": _TWO_BEAMS}),
    "eurocode_with_footways": ("eurocode-three-beams", {"project.language": "es", "design": _THREE_BEAMS}),
    "late_slab_high_strength_chlorides": (
        "paso-superior",
        {
            "project.language": "en",
            "codes": {"concrete": "EN 1992-2", "actions": "EN 1991-2"},
            "site.exposure": "XD3",
            "construction.slab_age_days": 120,
            "construction.opening_age_days": 180,
            "construction.lifting_point_m": 1.5,
            "prices.items.beam_concrete_70": 210,
            "design": _TWO_BEAMS | {"beam_fck_mpa": 70},
        },
    ),
    "hopeless": (
        "muro-de-alcoy",
        {"design": _design(0.3, 0.3, 0.2, 0.3, 0.1, 0.2, 0.08, 5, **_STRANDS | {"bottom_strands": 250})},
    ),
}


class _Parser(HTMLParser):
    """Fails on a tag that is closed out of turn."""

    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag in ("meta", "img", "br"):
            self.tree.end(tag)

    def handle_endtag(self, tag):
        assert self.tree.end(tag).tag == tag

    def handle_data(self, data):
        self.tree.data(data)


def body_of(page):
    parser = _Parser()
    parser.feed(page[page.index("<body>") : page.rindex("</html>")])
    return parser.tree.close()


def with_blank_figures(result):
    return with_figures(report_page(result), BLANK_FIGURES)


def read(result):
    """The report's body, without the time that its figures take."""
    return body_of(report_page(result))


def checked_example(example, changes):
    project = load_project(EXAMPLES / example, changes)
    return checked(project, project.design)


@cache
def result_of(deck):
    return checked_example(*DECKS[deck])


@cache
def report_of(deck):
    return read(result_of(deck))


def of_class(element, name):
    return [found for found in element.iter() if name in found.get("class", "").split()]


def by_id(element, name):
    return element.find(f".//*[@id='{name}']")


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def rows_of(element):
    return [[text_of(cell) for cell in row] for row in element.iter("tr")]


def plain(digits, language):
    """A printed number as Python writes it."""
    thousands, point = {"en": ",.", "es": ".,"}[language]
    return digits.replace(thousands, "").replace(point, ".").replace("−", "-")
