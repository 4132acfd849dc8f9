"""Reading a project whose `deck.beams` is a list. It is loaded with one number, and valid with each."""

import logging
from collections.abc import Mapping
from typing import Any

from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.resolve import Resolved
from ubeam_report.inputs.search_limits import variable_limits


def with_one_count(sections: Mapping[str, Any], reading: Reading) -> dict[str, Any]:
    """Return the valid top-level keys with one number in `deck.beams`: the design's, or else the first.

    Under a list each design then states its own number, so that it keeps it whichever wins the search.
    """
    found = dict(sections)
    if not (deck := sections.get("deck")):
        return found
    counts = _counts(deck)
    design, as_built = sections.get("design"), sections.get("as_built")
    own = design.beams if design else None
    if own and own not in counts:
        expected = " or ".join(map(str, counts))
        reading.fault("design", "beams", cause=f"expected {expected}, as in deck.beams, found {own}")
    found["deck"] = deck.model_copy(update={"beams": own or counts[0]})
    if len(counts) == 1:
        return found
    if design and not own:
        found["design"] = _of_first_count(design, counts[0], reading, "design")
    if as_built and as_built.design and not as_built.design.beams:
        built = _of_first_count(as_built.design, counts[0], reading, "as_built", "design")
        found["as_built"] = as_built.model_copy(update={"design": built})
    return found


def check_other_counts(sections: Mapping[str, Any], found: Resolved, reading: Reading) -> None:
    """Record the faults that the project has only with another of its numbers of beams."""
    if reading.faults:
        return
    deck, as_built = sections["deck"], sections.get("as_built")
    counts = _counts(deck)
    built = as_built.design.beams if as_built and as_built.design else None
    if sections["bearings"].per_beam_end == 1 and 1 in (*counts, built):
        reading.fault("bearings", "per_beam_end", cause="a single beam needs 2, or it would roll over")
    given = sections["search"].limits.model_dump(exclude_none=True)
    for count in counts if len(counts) > 1 else ():
        if found.prices and not reading.faults:
            other = deck.model_copy(update={"beams": count})
            variable_limits(given, other, found.prices, reading, found.family)


def _counts(deck: Any) -> list[int]:
    return deck.beams if isinstance(deck.beams, list) else [deck.beams]


def _of_first_count(design: Any, count: int, reading: Reading, *path: str) -> Any:
    logging.getLogger("ubeam_report").warning(
        "%s: warning: taken to have %d beams, the first number of deck.beams; give %s.beams to say so",
        reading.source.place(*path),
        count,
        ".".join(path),
    )
    return design.model_copy(update={"beams": count})
