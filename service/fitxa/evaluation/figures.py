"""What every suite hands to the log, the report and `--fail-under`, and the intervals round its figures."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fitxa.evaluation.facts import Row

Numbers = NDArray[np.float64]
_RESAMPLES = 1000
_DRAWS_AT_ONCE = 500_000


@dataclass(frozen=True, slots=True)
class Estimate:
    """A figure and its 95% interval over `count` cases."""

    value: float
    low: float
    high: float
    count: int

    def __str__(self) -> str:
        return f"{self.value:.3f} [{self.low:.2f}, {self.high:.2f}]" if self.count else "-"


Cell = str | int | float | Estimate | None


@dataclass(slots=True)
class Table:
    title: str
    columns: list[str]
    rows: list[list[Cell]]
    note: str = ""


@dataclass(slots=True)
class Sheet:
    """One draft beside its gold."""

    title: str
    f1: float
    rows: list[Row]
    remarks: list[str]
    given: str  # what the drafter was given

    @property
    def faulty_tags(self) -> list[str]:
        lines = (line for row in self.rows if row.differs for line in (row.gold, row.draft) if line)
        return list(dict.fromkeys(line.tag for line in lines))


@dataclass(slots=True)
class SuiteResult:
    figures: dict[str, Any]  # the top level of `--json`
    tables: list[Table]
    cases: list[dict[str, Any]] = field(default_factory=list)  # for the log
    details: list[Table] = field(default_factory=list)  # shown with `--diff`, and in the report
    notes: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)  # what could not be run
    headlines: list[str] = field(default_factory=list)  # the figures that a bare `--fail-under` holds
    sheets: list[Sheet] = field(default_factory=list)


def cell_text(cell: Cell) -> str:
    return "-" if cell is None else f"{cell:.3f}" if isinstance(cell, float) else str(cell)


def bootstrap(cases: Sequence[Sequence[float]], statistic: Callable[[Numbers], Numbers]) -> Estimate:
    """A statistic of the cases' column sums, with a seeded percentile interval from resampling cases."""
    if not cases:
        return Estimate(0.0, 0.0, 0.0, 0)
    counts, size = np.array(cases, dtype=float), len(cases)
    chance = np.random.default_rng(0)
    step = max(1, _DRAWS_AT_ONCE // size)
    sums = [
        counts[chance.integers(size, size=(min(step, _RESAMPLES - done), size))].sum(axis=1)
        for done in range(0, _RESAMPLES, step)
    ]
    low, high = np.percentile(statistic(np.concatenate(sums)), [2.5, 97.5])
    return Estimate(float(statistic(counts.sum(axis=0, keepdims=True))[0]), float(low), float(high), size)


def share(outcomes: Sequence[float]) -> Estimate:
    """The mean of one number, or one yes or no, for each case."""
    return bootstrap([[outcome] for outcome in outcomes], lambda sums: sums[:, 0] / len(outcomes))
