"""What a search returns."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from ubeam_report.model.design import Design


@dataclass(frozen=True)
class Generation:
    """The objective of the best feasible design so far, and the mean of the feasible population.

    Either is None while there is none. `improved_by` names the step that last bettered the best in this
    generation.
    """

    number: int
    evaluations: int
    best: float | None
    mean: float | None
    improved_by: Literal["local", "genetic"] | None


@dataclass(frozen=True)
class ReachedLimit:
    """A variable (by name) that sits on the end of its range, and what one more step would give.

    `relaxed` is the value one step beyond, or None where no such value exists or is priced. `saving` is the
    fall of the objective with the limit relaxed and the neighbourhood searched again; 0 if nothing is gained.
    """

    variable: str
    side: Literal["min", "max"]
    value: float
    relaxed: float | None
    saving: float | None


@dataclass(frozen=True)
class Remedy:
    """A dotted key of bridge.yaml and a value for it, as typed, that helps a search which found nothing.

    With it a design `passes`, or passes `together` with the other remedies, or only comes `closer`.
    """

    key: str
    value: str
    effect: Literal["passes", "together", "closer"]


@dataclass(frozen=True)
class Alternative:
    """The best deck found with one number of beams and one depth. `cost` is its direct cost.

    It was verified by `both_models`, or else by the design model with the shell's ratios on the `chosen`
    deck. `governing` holds ids and utilisations: of the checks that fail, or else of the most used.
    """

    beams: int
    design: Design
    cost: Decimal
    depth_allowance: Decimal
    carbon_kg: Decimal
    passed: bool
    both_models: bool
    governing: tuple[tuple[str, float | None], ...]
    chosen: bool = False


@dataclass(frozen=True)
class SearchOutcome:
    """`design` is complete. If it is not `feasible` it is the one that came closest.

    `neighbours` is how many designs within two steps of one or two variables were found to be no better;
    None where that was not verified. `repeated` says that the search went on with the shell's ratios.
    """

    design: Design
    feasible: bool
    objective: float
    algorithm: str
    seed: int
    evaluations: int
    history: tuple[Generation, ...]
    neighbours: int | None
    limits: tuple[ReachedLimit, ...]
    repeated: bool = False
    remedies: tuple[Remedy, ...] | None = None  # None where none were looked for
    exhaustive: bool = False  # every design within the limits was verified, or ruled out by a lower bound
    alternatives: tuple[Alternative, ...] = ()  # other than this design
