"""The names inside formulas, set as symbols: `Delta_sigma_pr` is Δσ with the subscript pr."""

from functools import cache

from markupsafe import Markup

from ubeam_report.documents.language import Language, catalogue

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "zeta": "ζ",
    "eta": "η",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "xi": "ξ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "chi": "χ",
    "psi": "ψ",
    "omega": "ω",
    "diameter": "Ø",
}
_PREFIXES = {"Delta": "Δ", "cot": "cot\u202f", "tan": "tan\u202f"}


@cache
def symbol(name: str, language: Language, unit: str = "") -> Markup:
    """Return a name as HTML. `phi` is a creep coefficient, unless it is a length: then it is a diameter."""
    letter, *subscripts = name.split("_")
    prefix = ""
    if letter in _PREFIXES and subscripts:
        prefix, letter = _PREFIXES[letter], subscripts.pop(0)
    if letter == "phi" and unit == "mm":
        letter = "diameter"
    text = Markup("{}<var>{}</var>").format(prefix, _GREEK.get(letter, letter))
    if not subscripts:
        return text
    return text + Markup("<sub>{}</sub>").format(",".join(_subscript(part, language) for part in subscripts))


def _subscript(part: str, language: Language) -> str:
    """As a subscript, pi is the codes' "prestress, initial" and not the Greek letter."""
    return _GREEK[part] if part in _GREEK and part != "pi" else word(part, language)


def word(name: str, language: Language) -> str:
    """Return a subscript or a function's name, translated if it is an English word."""
    key = f"symbol.{name}"
    return language.text(key) if key in catalogue() else name
