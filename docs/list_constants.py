"""Rewrites the tables of constants at the end of codes.md from the codes themselves."""

from collections.abc import Iterable
from pathlib import Path

from ubeam_report.codes.constants import declared
from ubeam_report.codes.practice import Practice
from ubeam_report.codes.registry import CONCRETE_CODES, TRAFFIC_MODELS
from ubeam_report.documents.language import Language

PAGE = Path(__file__).with_name("codes.md")
MARKER = "<!-- Written by list_constants.py from here on. -->\n"


def cell(constant: dict | None) -> str:
    """Return a constant's default, unit, mark and clause, or a dash for a code that lacks it."""
    if constant is None:
        return "–"
    parts = (
        f"{constant['default']:g}",
        constant["unit"],
        "†" if constant["unconfirmed"] else "",
        constant["clause"] and f"[{constant['clause']}]",
    )
    return " ".join(part for part in parts if part)


def table(title: str, codes: Iterable[type]) -> str:
    """Return a Markdown table with a row for each constant and a column for each code."""
    columns = {code.name: declared(code) for code in codes}
    rows = [["Key", "Meaning", *columns], ["---"] * (2 + len(columns))]
    for key in sorted({key for constants in columns.values() for key in constants}):
        meaning = Language("en").text(f"constant.{key}")
        rows.append([f"`{key}`", meaning, *(cell(constants.get(key)) for constants in columns.values())])
    return f"\n### {title}\n\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows)


def updated(page: str) -> str:
    """Return the page with the current tables after its marker."""
    tables = (
        table("Concrete codes", CONCRETE_CODES.values())
        + table("Traffic models", TRAFFIC_MODELS.values())
        + table("Rules of practice", [Practice])
    )
    return page[: page.index(MARKER)] + MARKER + tables


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
