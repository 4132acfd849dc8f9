"""The clause that a check cites under each concrete code."""

from collections.abc import Mapping

PRACTICE = "practice"  # in place of a clause: a rule of practice, which a project may switch off
TRAFFIC_MODEL = "traffic model"  # in place of a clause: the project's traffic code sets the rule
Clauses = Mapping[str, str]  # by the concrete code's name


def cite(*, ehe: str = PRACTICE, general: str = PRACTICE, bridges: str = "", codigo: str = "") -> Clauses:
    """The reference to print under each concrete code, or `PRACTICE` where that code has no such rule.

    `ehe` is an article of EHE-08. `general` is a clause of EN 1992-1-1 and of the Código's Anejo 19, and
    `bridges` one of EN 1992-2 and Anejo 21 in its place. `codigo` replaces either under the Código alone.
    """

    def printed(text: str, clause: str) -> str:
        return PRACTICE if clause == PRACTICE else f"{text} {clause}"

    eurocode, annex = ("EN 1992-2", "CE A21") if bridges else ("EN 1992-1-1", "CE A19")
    return {
        "EHE-08": printed("EHE-08", ehe),
        "EN 1992-2": printed(eurocode, bridges or general),
        "Código Estructural": printed("CE", codigo) if codigo else printed(annex, bridges or general),
    }


def under_every_code(reference: str) -> Clauses:
    """The same reference under each concrete code: another standard, `TRAFFIC_MODEL` or `PRACTICE`."""
    return dict.fromkeys(cite(), reference)


RULE_OF_PRACTICE = under_every_code(PRACTICE)
