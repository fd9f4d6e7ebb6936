"""The contents that a box lists."""

import re
from collections.abc import Iterator

from fitxa.description import Part
from fitxa.intake.pages import Line
from fitxa.intake.reading.packaging import after_label
from fitxa.intake.reading.reading import Reading
from fitxa.policy.clues import says
from fitxa.policy.computer import computer_terms
from fitxa.policy.computer_wordings import split_unit
from fitxa.policy.wordings import named

_BULLET = re.compile(r"(?:[-–•*·]|\d{1,2}[.)](?= [A-ZÁÉÍÓÚ][a-zà-ÿ])) ?")
_BETWEEN = re.compile(r" ?[;·•|] ?| -- ")
_IN_SENTENCE = re.compile(r"(?:, | (?:y|e|i|eta|and) (?=[^,]{1,120}$))(?=[A-ZÁÉÍÓÚ])")


def read_contents(reading: Reading, lines: list[Line]) -> None:
    """A title for each disc, or a list after "Contiene:"."""
    entries = list(_entries(reading.unclaimed(lines)))
    if len(entries) > 1 and not reading.description.parts:
        for text, line in entries:
            unit, title = split_unit(text)
            reading.description.parts.append(Part(reading.fact(reading.sentence(title), line), unit=unit))
            reading.claim(line)


def _entries(lines: list[Line]) -> Iterator[tuple[str, Line]]:
    listing = False
    for line in lines:
        inline = _after_heading(line.text)
        bullet = _BULLET.match(line.text)
        listed = bool(inline) or (listing and bullet is not None)
        text = inline or line.text[bullet.end() if bullet else 0 :]
        listing = inline == "" or (listing and listed)
        entries = _BETWEEN.split(text)
        for entry in _IN_SENTENCE.split(text) if inline and len(entries) == 1 else entries:
            if split_unit(entry)[0] or (listed and _is_title(entry)):
                yield entry.strip(" ."), line


def _after_heading(text: str) -> str | None:
    is_heading = ":" in text[:30] or " " not in text
    return after_label("computer.contents", text) if is_heading else None


def _is_title(entry: str) -> bool:
    """What a box "contains" may be its discs and booklets, or a count of its levels."""
    packed = named("computer.with-", computer_terms().accompanying, entry) or says("computer.disc", entry)
    return bool(entry) and not (entry[0].isdigit() or (packed and entry[0].islower()))
