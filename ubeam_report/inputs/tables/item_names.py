"""The items of price and quantity tables by our codes and by their everyday names, in English and Spanish."""

import re
from functools import lru_cache

from ubeam_report.inputs.prices.defaults import ITEMS
from ubeam_report.inputs.tables.bc3 import key_of
from ubeam_report.inputs.text import fold
from ubeam_report.model.project import QUANTITY_KEYS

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
    "bearing": ("bearings", "apoyo", "apoyos", "neopreno"),
}
_WORDS = {other: word for word, others in _SAME.items() for other in others}
_FILLERS = {"en", "de", "la", "las", "in", "the", "pasivo", "pasiva", "ha", "hp", "fck", "mpa", "kg", "m3"}
_FILLERS |= {"corrugado", "m"}
# The grades of a material, as in HA-30/B/20/XC4, C30/37, B 500 SD and Y 1860 S7.
_CONCRETE = re.compile(r"(?i)\b(?:H[AP]|C|fck)[- ]?([2-8][0-9])(?:/[\w+]{1,8}){0,4}\b")
_STEEL = re.compile(r"(?i)\b(?:B[- ]?[45]00[- ]?(?:SD|[SABC])?|Y[- ]?1[78][67]0[- ]?(?:S7)?)\b")
_LONGEST = 100


@lru_cache(maxsize=1024)
def name_words(name: str) -> frozenset[str]:
    """Return the words of a name: `beam_steel_kg` and `Acero B500SD en vigas` give the same ones."""
    typed = (
        fold(word) for word in re.split(r"[\W_]+", _STEEL.sub(" ", _CONCRETE.sub(r" \1 ", name[:_LONGEST])))
    )
    words = {_WORDS.get(word, word) for word in typed if word and word not in _FILLERS}
    return frozenset(words - {"steel"} if "strand" in words else words)


_PRICE_ITEMS = {name_words(item): item for item in ITEMS}
_BY_THE_METRE = (
    "U-beam",
    "U-beams, precast",
    "Precast beams",
    "Viga artesa",
    "Vigas artesas",
    "Vigas prefabricadas",
    "Viga prefabricada",
    "Viga artesa prefabricada",
    "Viga artesa prefabricada pretensada",
    "Precast pretensioned U-beam",
    "beam_length_m",
)
_QUANTITIES = {name_words(key): key for key in QUANTITY_KEYS}
_QUANTITIES |= {name_words(name): "beam_length_m" for name in _BY_THE_METRE}


def price_item_named(name: str) -> str | None:
    """Return the price item that a name or one of our codes stands for, or None."""
    return _PRICE_ITEMS.get(name_words(name)) or OUR_CODES.get(key_of(name))


def quantity_named(name: str) -> str | None:
    """Return the key of the as-built quantity that a name stands for, whatever its grade, or None."""
    return _QUANTITIES.get(name_words(_CONCRETE.sub(" ", name[:_LONGEST])))


def grade_named(name: str) -> int | None:
    """Return the concrete grade (MPa) that a name states, or None."""
    found = _CONCRETE.search(name[:_LONGEST])
    return int(found[1]) if found else None
