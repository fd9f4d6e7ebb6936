"""Logotypes and display lettering, which a scan reads badly."""

import re
from dataclasses import replace
from functools import cache

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.reading import Reading
from fitxa.language import lexicon
from fitxa.policy.computer_wordings import named_platforms
from fitxa.policy.data import load_lines
from fitxa.text import fold

# The PlayStation symbol reads as one stray character, and the open "PS" after it as "25" or the like.
_PLAYSTATION = re.compile(r"(?i)\S? ?[p2r7]?[s5] ?([2-5])\W?")
_TOP_BAND, _FOOT = 0.14, 0.86
_ALIKE = 78
_LONG_WORD = 10


def mend_lettering(line: Line) -> Line:
    """In scanned capitals, parts a numeral from the word before it and drops trade marks."""
    if line.frame is None:
        return line
    text = re.sub(r"(?<=[A-Z]{3})[.®™] ?(?=[IVX\d]+\b)", " ", line.text)
    text = re.sub(r"\b([A-Z]{4,}?)([IVX]{1,4})\b", _parted, text)
    text = re.sub(r"(?<=\b[IVX]) ?\| ?(?=[IVX])", "/", re.sub("[®™]", "", text) if text.isupper() else text)
    return line if text == line.text else replace(line, text=text)


def _parted(match: re.Match[str]) -> str:
    glued = lexicon.is_common_word(match[1]) and not lexicon.is_common_word(match[0]) and "X" in match[2]
    return f"{match[1]} {match[2]}" if glued else match[0]


def legible(lines: list[Line]) -> list[Line]:
    """A scanned front without its tiny print, and without lettering that the scan ran into one long word."""

    def is_garbled(line: Line) -> bool:
        word = line.text
        return (
            line.size > 0 and word.isalpha() and len(word) > _LONG_WORD and not lexicon.is_common_word(word)
        )

    clear = [line for line in lines if not is_garbled(line)]
    if not any(line.size > 0.6 * max(other.size for other in lines) for line in clear):
        clear = lines
    return [line for line in clear if line.size >= 0.3 * max(other.size for other in clear)]


def read_logos(reading: Reading, lines: list[Line]) -> None:
    """The console at the head of a scanned box, and the publisher at its foot."""
    description = reading.description
    for line in lines:
        if line.frame is None:
            continue
        if line.frame[3] < _TOP_BAND and (logo := _PLAYSTATION.fullmatch(line.text)):
            reading.claim(line)
            if set(named_platforms(description.value(Element.PLATFORM))) <= {"ps1"}:
                description.facts.pop(Element.PLATFORM, None)
                reading.add(Element.PLATFORM, f"PS{logo[1]}", line, doubt="doubt.platform-logo")
        elif line.frame[1] > _FOOT and (house := _publisher_like(line.text)):
            reading.claim(line)
            if not reading.surfaces("back", "label") and not description.first(Element.PUBLISHER):
                reading.add(Element.PUBLISHER, house, line, doubt="doubt.publisher")


@cache
def _publishers() -> dict[str, str]:
    return {fold(name).replace(" ", ""): name for name in load_lines("vocabularies/computer/publishers.txt")}


def _publisher_like(text: str) -> str | None:
    from rapidfuzz import fuzz, process

    best = process.extractOne(
        fold(text).replace(" ", ""), list(_publishers()), scorer=fuzz.ratio, score_cutoff=_ALIKE
    )
    return _publishers()[best[0]] if best else None
