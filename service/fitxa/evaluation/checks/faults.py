"""The kinds of fault in `evals/cases/faults.yaml`, and seeding one into a record."""

import re
from collections.abc import Callable
from random import Random
from typing import Literal

from pymarc import Record

from fitxa.marc import from_lines, to_lines
from fitxa.policy.data import Knowledge, conform, read_yaml
from fitxa.resources import CASES

_Change = Literal["upper", "lower", "title", "next-digit", "no-hyphens"]
_CHANGES: dict[str, Callable[[str], str]] = {
    "upper": str.upper,
    "lower": str.lower,
    "title": str.title,
    "next-digit": lambda digit: str((int(digit) + 1) % 10),
    "no-hyphens": lambda number: number.replace("-", ""),
}


class FaultKind(Knowledge):
    """A substitution in a record's lines; the file explains each key."""

    name: str
    cites: str
    tags: list[str]
    mendable: bool
    find: re.Pattern[str]
    put: list[str] = []  # noqa: RUF012
    change: _Change | None = None
    when: re.Pattern[str] | None = None
    profile: str = "eips"

    def seeded(self, record: Record, chance: Random) -> Record | None:
        """A copy of the record with this fault; None if it has no place for it."""
        text = "\n".join(to_lines(record)) + "\n"
        places = list(self.find.finditer(text))
        if not places or (self.when and not self.when.search(text)):
            return None
        place = chance.choice(places)
        if self.change:
            faulty = text[: place.start(1)] + _CHANGES[self.change](place[1]) + text[place.end(1) :]
        else:
            faulty = text[: place.start()] + place.expand(chance.choice(self.put)) + text[place.end() :]
        if faulty == text:
            return None
        leader, *fields = faulty.splitlines()
        # A field that the fault retags or adds stands where a cataloguer would have put it.
        return from_lines([leader, *sorted(fields, key=lambda line: line[:3])])


def fault_kinds() -> list[FaultKind]:
    path = CASES / "faults.yaml"
    return conform(list[FaultKind], read_yaml(path), path)
