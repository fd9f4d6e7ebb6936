"""The system requirements that a box lists."""

import re

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.packaging import after_label
from fitxa.intake.reading.reading import Reading
from fitxa.language import lexicon
from fitxa.policy.clues import is_just, says
from fitxa.policy.computer_wordings import MEMORY, is_component, named_platforms, requirement_rank

_BULLET = re.compile(r"^(?:[-–•*·] ?|¿)")
_LONGEST = 300


def read_requirements(reading: Reading, lines: list[Line]) -> None:
    """A labelled list, on its line or under it; else any line that lists a system with its memory."""
    listing = surplus = False
    for line in lines:
        text = _BULLET.sub("", line.text)
        if says("computer.account", text) and not re.search("[;:]", text):
            reading.add(Element.REQUIREMENTS, text, line)
            continue
        if (found := _under_heading(text)) is not None:
            listing = not found or found.endswith((";", ","))
            # The note gives what the file needs; what is merely recommended stands in for it only.
            surplus = says("computer.recommended", text.partition(":")[0]) and bool(
                reading.description.first(Element.REQUIREMENTS)
            )
        elif listing and _is_item(text, bulleted=text != line.text):
            found = _in_list(text)
        else:
            found, listing, surplus = _without_heading(text), False, False
        if found is not None:
            reading.add(Element.REQUIREMENTS, "" if surplus else found, line)


def _is_requirement(text: str) -> bool:
    known = requirement_rank(text) is not None or says("computer.processor", text)
    return known and len(text) < _LONGEST and not re.search("[©!]", text)


def _under_heading(text: str) -> str | None:
    """What follows a heading such as "Requisitos", which may be nothing; None where there is no heading."""
    rest = after_label("computer.requirements", text)
    if rest is None:
        return None
    rest = "" if text.endswith(":") else rest.lstrip("? ")
    return rest if not rest or ":" in text or _is_requirement(rest) else None


def _is_item(text: str, *, bulleted: bool) -> bool:
    label, colon, _ = text.partition(":")
    is_prose = len(text.split()) > 12 and ";" not in text
    return bulleted or (bool(colon) and is_component(label)) or (_is_requirement(text) and not is_prose)


def _without_heading(text: str) -> str | None:
    """The requirements of a line that has no heading, or one in words that no clue knows."""
    label, colon, rest = text.partition(": ")
    if colon and is_component(label):
        return text if _is_requirement(rest) else None
    if colon and _lists_system(rest) and not _is_requirement(label):
        return rest
    machine = after_label("computer.for", text) or ""
    if says("computer.with-system", machine):
        return machine
    return text if _lists_system(text) else None


def _lists_system(text: str) -> bool:
    ranks = {requirement_rank(item) for item in re.split(r"[;,·•|]| / ", text)} - {None}
    return len(ranks) > 1 and (MEMORY in ranks or ";" in text) and _is_requirement(text)


def _in_list(text: str) -> str:
    """An item without the capital that it has only for opening a line."""
    word = text.split()[0] if text.strip() else ""
    everyday = lexicon.is_common_word(word) or is_just("computer.part-word", word)
    named = says("computer.operating-system", word) or named_platforms(word)
    return text[0].lower() + text[1:] if everyday and word.istitle() and not named else text
