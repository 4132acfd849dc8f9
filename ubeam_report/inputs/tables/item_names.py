"""The items of price and quantity tables by our codes and by their everyday names, in English and Spanish."""

import re

from ubeam_report.inputs.prices.defaults import ITEMS
from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.text import fold

OUR_CODES = {key_of(code): item for item, (_, code) in ITEMS.items()}
_SAME = {
    "beam": ("beams", "viga", "vigas"),
    "slab": ("losa", "losas"),
    "concrete": ("hormigon",),
    "steel": ("acero", "armadura", "armaduras", "reinforcement", "rebar", "bars"),
    "strand": ("strands", "toron", "torones", "activo", "activa", "pretensado", "pretensar", "prestressing"),
    "mould": ("moulds", "mold", "molde", "moldes"),
    "formwork": ("encofrado",),
    "transport": ("transporte",),
    "erection": ("montaje",),
}
_WORDS = {other: word for word, others in _SAME.items() for other in others}
_FILLERS = {"en", "de", "la", "las", "in", "the", "pasivo", "pasiva", "ha", "hp", "fck", "mpa", "kg", "m3"}
_LONGEST = 100


def name_words(name: str) -> frozenset[str]:
    """`beam_steel`, `beam_steel_kg` and `Acero pasivo en vigas` give the same words."""
    typed = (fold(word) for word in re.split(r"[\W_]+", name[:_LONGEST]))
    words = {_WORDS.get(word, word) for word in typed if word and word not in _FILLERS}
    return frozenset(words - {"steel"} if "strand" in words else words)
