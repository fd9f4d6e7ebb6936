"""The imprint at the foot of a title page or cover: publisher, place and year."""

import re

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.imprint import OWNER, YEAR, Imprint
from fitxa.intake.reading.places import is_address, is_place, listed_town, town_in
from fitxa.intake.reading.reading import Reading
from fitxa.language import lexicon
from fitxa.language.names import LIKELY_PERSON, is_body, person_likeness
from fitxa.language.numerals import roman_value
from fitxa.language.publishers import has_legal_form, short_publisher
from fitxa.policy.clues import find, is_just, opens_with, says, strip_clue
from fitxa.text import fold

_PARTS = re.compile(
    r" ?[·•|;:] ?|, (?![Ss]\. ?[AaLl])| [-–—/] |(?<=[^\W\d_]{3})\. | (?=\d{4}\.?$)|(?<=^\d{4}) "
)


def read_foot(reading: Reading, lines: list[Line], imprint: Imprint) -> list[Line]:
    """Keeps what the imprint gives, and returns the other lines."""
    rest: list[Line] = []
    largest = max((line.size for line in lines), default=0.0)
    for index, line in enumerate(lines):
        # The first line, or the largest, is an imprint only when it can be nothing else.
        prominent = line.size > 0.75 * largest if largest else not rest
        follows_on = (
            bool(rest)
            and rest[-1] is lines[index - 1]
            and is_just("title.hanging", rest[-1].text.split()[-1])
        )
        if (
            len(lines) == 1
            or follows_on
            or not _read_line(reading, line, imprint, prominent, low=_is_low(line, index, lines))
        ):
            rest.append(line)
    return rest


def _is_low(line: Line, index: int, lines: list[Line]) -> bool:
    return line.frame[1] > 0.6 if line.frame else index >= max(2, len(lines) - 4)


def _year(text: str) -> str | None:
    figures = YEAR.fullmatch(
        re.sub(r"(?i)^(?:año )?(?:de )?|e?ko$", "", strip_clue("imprint.month", text).strip(" ."))
    )
    roman = roman_value(re.sub(r"[ .]", "", text)) or 0
    return figures[0] if figures else str(roman) if 1450 < roman < 2100 else None


def _read_line(reading: Reading, line: Line, imprint: Imprint, prominent: bool, *, low: bool) -> bool:
    if says("imprint.contact", line.text) and len(line.text.split()) < 4:
        return True
    parts = [
        part.strip(" .") if not has_legal_form(part) else part
        for part in _PARTS.split(line.text)
        if part.strip(" .")
    ]
    years = [year for part in parts if (year := _year(part))]
    towns = [part for part in parts if listed_town(part) and not _is_house(reading, part, imprint, low=False)]
    names = [part for part in parts if not _year(part) and part not in towns and not is_place(part)]
    houses = [name for name in names if _is_house(reading, name, imprint, low=low)]
    if is_address(line.text) and low and not houses:
        names, towns = [], list(filter(None, [town_in(line.text)]))
    elif (
        len(names) == 1
        and not houses
        and low
        and (towns or years)
        and names[0][:1].isupper()
        and len(names[0].split()) < 5
        and not says("imprint.month", line.text)
    ):
        # Beside a town the unknown name is the publisher's; beside a year alone, the town's.
        houses, towns, names = (names, towns, names) if towns else ([], names, [])
    if (prominent and not (houses and says("imprint.publisher", houses[0]))) or len(houses) < len(names[:1]):
        return False
    if not (houses or towns or years) and not is_address(line.text):
        return False
    for town in towns:
        reading.add(Element.PLACE, reading.name(town), line)
    for name in houses:
        label = opens_with("imprint.published-by", name)
        name = name[label.end() :].strip(" :,") if label else name
        reading.add(Element.PUBLISHER, _spelling(reading, name, imprint), line)
    for year in years:
        reading.add(Element.DATE, year, line)
    return True


def _is_house(reading: Reading, name: str, imprint: Imprint, *, low: bool) -> bool:
    house = imprint.house(name)
    if (
        house
        and house.key == fold(short_publisher(name))
        and (low or (house.weight > OWNER and not is_body(name)))
    ):
        return house.weight > OWNER or person_likeness(name) < LIKELY_PERSON
    mark = find("imprint.publisher", name)
    # "Libros" or "Press" may be a title's word too; "Editorial" and "argitaletxea" are not.
    plain_mark = says("imprint.generic-before", name) or says("imprint.generic-after", name)
    worded = mark is not None and (mark.start() == 0 or mark.end() == len(name)) and len(name.split()) < 7
    if (worded and (plain_mark or low) and not is_just("imprint.publisher", name)) or (
        low and has_legal_form(name)
    ):
        return True
    known = lexicon.publisher(name) or reading.known(name) == "publisher"
    return bool(known and (low or not all(lexicon.is_common_word(word) for word in name.split()))) or bool(
        house and low
    )


def _spelling(reading: Reading, name: str, imprint: Imprint) -> str:
    """A logotype's capitals, or its lack of them, give way to the small print's."""
    house = imprint.house(name)
    if house and (name.isupper() or name.islower()):
        ordinary = (
            other.name for other in imprint.houses if other.key == house.key and not other.name.isupper()
        )
        return next(ordinary, reading.name(name))
    return reading.name(name)
