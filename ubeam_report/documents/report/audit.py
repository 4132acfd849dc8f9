"""The checks that the shell model repeats, sorted by what the report has to say of each."""

from collections.abc import Sequence
from dataclasses import dataclass

from ubeam_report.documents.report.checks import CheckText

_WORKED = 3  # the most used of the repeats that the shell model governs


@dataclass(frozen=True)
class Repeats:
    """`changed` pairs each repeat that differs or fails with its original. Some of them are `worked`."""

    changed: list[tuple[CheckText, CheckText]]
    unchanged: list[CheckText]
    worked: list[CheckText]


def repeats_of(checks: Sequence[CheckText]) -> Repeats:
    """Return the repeats among the checks, in the order of their originals.

    Those worked in full are each one that fails where its original passes, and the most used of those that
    the shell model governs.
    """
    repeats = {check.original_id: check for check in checks if check.section == "audit"}
    changed, unchanged = [], []
    for original in checks:
        if (repeat := repeats.get(original.result.id)) is None:
            continue
        if not (_alike(repeat, original) and repeat.result.ok):
            changed.append((repeat, original))
        elif repeat.result.status != "not_applicable":
            unchanged.append(repeat)
    governing = sorted((repeat for repeat, original in changed if _used(repeat) > _used(original)), key=_used)
    chosen = {check.anchor for check in governing[-_WORKED:]}
    chosen |= {
        repeat.anchor for repeat, original in changed if repeat.result.fails and not original.result.fails
    }
    return Repeats(changed, unchanged, [repeat for repeat, _ in changed if repeat.anchor in chosen])


def under_either_model(checks: Sequence[CheckText], worse: Sequence[CheckText]) -> list[CheckText]:
    """Return `worse` with each repeat that reads the same as its original among `checks` replaced by that."""
    by_id = {check.result.id: check for check in checks}
    pairs = ((check, by_id[check.original_id]) for check in worse)
    return [original if _alike(check, original) else check for check, original in pairs]


def _alike(repeat: CheckText, original: CheckText) -> bool:
    return (repeat.utilisation, repeat.result.status) == (original.utilisation, original.result.status)


def _used(check: CheckText) -> float:
    return check.result.utilisation or 0.0
