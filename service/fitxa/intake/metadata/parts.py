"""The tracks or works that a cell lists."""

import re

from fitxa.description import Evidence, Fact, Part, Role
from fitxa.intake.metadata.cells import split_list, split_outside
from fitxa.language.names import LIKELY_PERSON, person_likeness
from fitxa.policy.clues import opens_with, says

_COMMA = re.compile(", (?=[^\\Wa-zà-ÿ\\d])")
_DASH = re.compile(r" [-–—] |\.? ?-- ?")
_NUMBERING = re.compile(r"(?:[A-H]?\d{1,3})(?:\.-|[.)]| ?[-–]) ?(?=\D)|(?:0\d|[A-H]\d{1,2}) ")
_NUMBERED = re.compile(r"[,.]? (?=\d{1,2}[.)] \D)")
_DURATION = re.compile(
    r" [(\[]?(\d{1,3}[:'][0-5]\d(?::[0-5]\d)?\"?|\d{1,3} min\.?(?:,? \d{1,2} se?g?\.?)?)[)\]]?$"
)
_CREDIT = re.compile(r" (?:\(([^()]{2,120})\)|/ ([^/]{2,120}))$")


def read_parts(
    text: str, evidence: Evidence, *, unit: str = "", role: Role | None = None, is_work: bool = False
) -> list[Part]:
    """The parts in order. `role` is that of the names beside them, where the column says."""
    entries = _entries(text, commas=not is_work)
    numbered = all(_NUMBERING.match(_unit(entry)[1]) for entry in entries)
    found: list[tuple[str, str, str]] = []
    for entry in entries:
        own_unit, title = _unit(entry)
        unit = own_unit or unit
        title = _NUMBERING.sub("", title, count=1) if numbered else title
        timed = _DURATION.search(title)
        if title:
            found.append((title[: timed.start()] if timed else title, unit, timed[1] if timed else ""))
    credited = [_CREDIT.search(title) for title, _, _ in found]
    # Where every entry has one, what is in parentheses is a name even if it does not look like it.
    everywhere = role is not None or (len(found) > 1 and all(credited))
    parts = []
    for (title, unit, duration), match in zip(found, credited, strict=True):
        credit = (match[1] or match[2]) if match else ""
        if match and _is_credit(credit, expected=everywhere or bool(match[2])):
            title = title[: match.start()]
        else:
            credit = ""
        parts.append(
            Part(Fact(title, (evidence,)), credit, role if credit else None, unit, duration, is_work)
        )
    return parts


def _entries(text: str, *, commas: bool) -> list[str]:
    entries = split_list(text)
    if len(entries) == 1:
        separators = [_NUMBERED] if _NUMBERING.match(text) else []
        for separator in [*separators, _DASH, _COMMA] if commas else separators:
            if len(pieces := split_outside(text, separator)) > (1 if separator is _NUMBERED else 2):
                return pieces
    # "…; Last song. Cara B: First song; …"
    return [piece for entry in entries for piece in _at_units(entry)]


def _at_units(entry: str) -> list[str]:
    for gap in re.finditer(r"(?:\.| /| -|,) (?=[^:]{3,12}:)", entry):
        if not entry[: gap.start()].isdecimal() and _unit(entry[gap.end() : gap.end() + 16])[0]:
            return [entry[: gap.start()], entry[gap.end() :]]
    return [entry]


def _unit(entry: str) -> tuple[str, str]:
    """The disc or side that opens an entry, and the rest."""
    label = opens_with("cells.unit", entry)
    if label and entry[label.end() :].lstrip()[:1] in (":", ""):
        return entry[: label.end()], entry[label.end() :].lstrip(" :")
    return "", entry


def _is_credit(text: str, *, expected: bool) -> bool:
    if says("cells.version", text) or text[0].isdigit():
        return False
    return person_likeness(text) >= LIKELY_PERSON or (expected and not text[0].islower())
