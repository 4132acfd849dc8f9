"""Rewrites the table at the end of checks.md from the checks' own declarations."""

from pathlib import Path

from ubeam_report.checks.catalogue import SPECS
from ubeam_report.codes.citations import PRACTICE, TRAFFIC_MODEL
from ubeam_report.codes.registry import CONCRETE_CODES
from ubeam_report.documents.language import Language

PAGE = Path(__file__).with_name("checks.md")
MARKER = "<!-- Written by list_checks.py from here on. -->\n"
WORDS = {PRACTICE: "practice", TRAFFIC_MODEL: "the code of actions"}


def updated(page: str) -> str:
    """The page with a row for every check."""
    rows = [["Id", "Check", *CONCRETE_CODES], ["---"] * (2 + len(CONCRETE_CODES))]
    for spec in SPECS.values():
        marks = " (warns on given details)" * spec.advisory + " (partly practice)" * spec.partly_practice
        clauses = (WORDS.get(spec.clauses[code], spec.clauses[code]) for code in CONCRETE_CODES)
        rows.append([f"`{spec.id}`", Language("en").text(f"check.{spec.id}") + marks, *clauses])
    return page[: page.index(MARKER)] + MARKER + "\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows)


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
