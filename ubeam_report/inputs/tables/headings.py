"""What a column's heading says the column holds, in English or Spanish, and the unit that it states."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

from babel.numbers import is_currency

from ubeam_report.inputs.numbers import is_unit
from ubeam_report.inputs.schema.money import CURRENCY_SIGNS
from ubeam_report.inputs.text import fold, shown

# `stage` is a figure of one stage of the works, and `value` any figure: either may be a quantity or money.
# `count`, `dimension` and `partial` are the columns of measurement lines.
Role: TypeAlias = Literal[
    "code", "item", "description", "unit", "source", "currency", "quantity", "price", "factor",
    "amount", "stage", "value", "count", "dimension", "partial", "",
]  # fmt: skip
NAMING: tuple[Role, ...] = ("code", "item", "description")

_WHOLE_HEADINGS: dict[Role, str] = {
    "code": "itemno itemnumber itemnr noitem nopartida nodepartida npartida noorden nodeorden noprecio "
    "nodeprecio numeropartida numerodepartida no num numero nr pos posicion id identification identificador",
    "item": "item items concepto conceptos partida partidas key clave name nombre material",
    "description": "unidaddeobra unidadesdeobra workitem descripcionunidaddeobra",
    "unit": "unit units unidad unidades ud uds u um uom udm und unid un unidadmedida udmedida tipoud",
    "source": "source origen fuente origin pricesource origendelprecio",
    "currency": "currency moneda divisa",
    "price": "pu punit punitario unitcost costeunitario costounitario importeunitario valorunitario unitario",
    "count": "n nouds nuds nodeuds noud nounidades partes partesiguales count times veces",
    "dimension": "l a b h",
}
_WHOLE = {name: role for role, names in _WHOLE_HEADINGS.items() for name in names.split()}
# A heading takes the first of these roles of which it has a word.
_WORDS_OF_ROLES: dict[Role, str] = {
    "code": "code codes codigo codigos cod itemcode ref referencia reference",
    "amount": "amount importe importes imp imppres impcert impreal impobj impplan letra letras words",
    "partial": "parcial parciales partial subtotal subtotales",
    "dimension": "largo longitud long ancho anchura alto altura length width height depth espesor",
    "factor": "factor coeficiente",
    "price": "price prices precio precios rate rates pres prpres prcert probj prreal pvp tarifa",
    "quantity": "quantity quantities qty qtty quant cantidad cantidades cant ctd medicion mediciones "
    "canpres cancert canreal canobj canplan",
    "description": "description descripcion desc resumen summary titulo title designacion denominacion "
    "texto text comentario",
    "stage": "ejecutada ejecutado ejecutadas real reales certificada certificado certificacion proyecto "
    "liquidacion liquidado modificado medido medida final executed actual certified built measured "
    "origen presupuestada presupuestado prevista previsto tender oferta offer revised revisado "
    "remeasured remeasure remeasurement cumulative claimed completed agreed approved acumulada acumulado "
    "aprobada aprobado",
    "value": "value valor total totales cost coste costo",
}
_WORDS = {role: frozenset(words.split()) for role, words in _WORDS_OF_ROLES.items()}
_BEFORE_A_NAME = _WORDS["stage"] | {"unit", "unitary", "total", "as", "net", "list", "presupuesto", "budget"}
_TOKEN = re.compile(r"[€£$]|[^\W_]+")
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]?")
_UNIT_OF = re.compile(r"(?i)(?:units?|unidad(?:es)?|uds?)\W+(?:of|de)\W")
_SCALE = re.compile(
    r"(?i)\b(?:miles|millones|thousands?|millions?|k(?=€|\$|£|eur)|cents?\b|c[eé]ntimos)|000|M€"
)
_CHANGES_MEANING = re.compile(
    r"(?i)\b(?:con|with|incl\w*|inc)\W+(?:iva|vat)\b|\b(?:iva|vat)\W+incl"
    r"|(?:\bper |\bpor |/ ?)(?:span|vano|beam|viga)"
)
_NOT_UNITS = ("iva", "vat", "pem", "pec", "net", "new", "old", "")
_LONGEST = 80


@dataclass(frozen=True)
class Heading:
    """`is_exact` marks a heading that is a role's usual name, and not just one that holds such a word."""

    role: Role
    is_exact: bool = False


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading:
    """Return what a heading names. Its role is empty where that is unknown."""
    if not 0 < len(text) <= _LONGEST:
        return Heading("")
    name = _BRACKETS.sub(" ", text)
    if re.fullmatch(r"(?i)\s*(?:[€£$]|eur)\s*/\s*\S+\s*", name):
        return Heading("price", True)
    if role := _WHOLE.get(fold(name)):
        return Heading(role, True)
    if re.fullmatch(r"(?i)\s*(?:(?:vano|span|tramo)\W*[0-9]+|to date|a la fecha)\s*", name):
        return Heading("stage")
    if _UNIT_OF.match(name):
        return Heading("unit", True)
    words = [fold(word) for word in _TOKEN.findall(name)]
    for role, known in _WORDS.items():
        if first := next((index + 1 for index, word in enumerate(words) if word in known), 0):
            return Heading(_refined(role, words), set(words[: first - 1]) <= _BEFORE_A_NAME)
    role = _WHOLE.get("".join(words[:2])) or _WHOLE.get(words[0] if words else "", "")
    return Heading(role if role in ("price", "item") else "")


def _refined(role: Role, words: list[str]) -> Role:
    """A further word may turn a role into another, as in `Total price` or `Measurement, count`."""
    if role == "amount" and "unitario" in words and not {"letra", "letras"} & set(words):
        return "price"
    if role == "price" and "total" in words:
        return "amount"
    if role == "stage" and not {"cost", "coste", "valor", "value"}.isdisjoint(words):
        return "value"
    return "count" if role == "quantity" and words[1:] in (["n"], ["no"], ["uds"]) else role


def stated_in(text: str) -> tuple[str, str]:
    """Return the currency and the unit that the heading of a column of figures states, or empty texts."""
    if _SCALE.search(text):
        raise ValueError(f"the heading {shown(text)} scales its figures: give them in plain units")
    bracketed = {part.strip() for part in _BRACKETS.findall(text)}
    currencies, units = [], []
    for token in _TOKEN.findall(text):
        if token.upper() in CURRENCY_SIGNS or (
            is_currency(token.upper()) and (token.isupper() or token in bracketed or token.upper() == "EUR")
        ):
            currencies.append(CURRENCY_SIGNS.get(token.upper(), token.upper()))
        elif is_unit(token, counts=False) or (
            token in bracketed and len(token) <= 3 and token.isalpha() and _is_unknown_unit(token)
        ):
            units.append(token)
    named = [currency for currency in currencies if currency != "USD" or "USD" in text] or currencies
    return next(iter(named), ""), units[0] if len(set(units)) == 1 else ""


def _is_unknown_unit(token: str) -> bool:
    return len(token) > 1 and fold(token) not in _NOT_UNITS and not is_unit(token)


def changes_meaning(text: str) -> bool:
    """Return whether a heading says that its figures include VAT, or are those of one span or one beam."""
    return bool(_CHANGES_MEANING.search(text))
