"""Who issued the recording, where and when, and under which label."""

import re
from collections.abc import Iterator
from itertools import pairwise

from fitxa.description import Element
from fitxa.identifiers import find_legal_deposit
from fitxa.intake.pages import NOTES, Line
from fitxa.intake.reading.imprint import (
    ADDRESSED,
    LABELLED,
    OWNER,
    WORDED,
    YEAR,
    House,
    Imprint,
    is_printer,
    leading_name,
    read_dates,
)
from fitxa.intake.reading.places import is_address, is_place, listed_town, town_in
from fitxa.intake.reading.reading import Reading
from fitxa.intake.reading.sound.details import SEGMENTS, told_to_be
from fitxa.intake.reading.sound.reference import CODE
from fitxa.language import lexicon
from fitxa.language.music import clauses
from fitxa.language.names import LIKELY_PERSON, person_likeness
from fitxa.policy.clues import find, is_just, opens_with, says, strip_clue
from fitxa.policy.sound import styles
from fitxa.text import fold, plain

# Each candidate is weighed against the others, so there must be an end to them.
_MOST_HOUSES = 40
_RIGHTS = re.compile(r"[©℗®]|\([CcPp]\)")
# A postal district, as in "Madrid-27", or a state and all after it, as in "Chicago, IL 60605, USA".
_AFTER_TOWN = re.compile(
    r"(?<=[^\W\d_]{4})-\d{1,2}\b|(?<=[a-z]),? [A-Z]{2}\.? \d{5}\b.*|, (?:U\.?S\.?A|U\.?K)\b.*"
)
_PARTS = re.compile(r" ?[,;·•|():] ?|\.(?: |$)| [-–—/] ")


def read_imprint(reading: Reading, lines: list[Line], front: list[Line]) -> None:
    shown = {fold(line.text) for line in front}
    imprint, distributors = Imprint(), []
    for index, line in enumerate(lines):
        read_dates(reading, line)
        following = [
            other for other in lines[index + 1 : index + 3] if other.evidence.surface == line.evidence.surface
        ]
        label = opens_with("sound.distributed-by", line.text)
        if label and not opens_with("sound.issued-by", line.text):
            name = leading_name(line.text[label.end() :])
            distributors.append(House(name, LABELLED, line, *_town(line, name, following)))
            reading.claim(line)
        elif len(imprint.houses) < _MOST_HOUSES and (
            reading.unclaimed([line]) or _RIGHTS.search(line.text) or says("sound.deposit", line.text)
        ):
            for name, weight in _houses(reading, line, following):
                if fold(name) not in shown or weight == LABELLED:
                    imprint.houses.append(House(name, weight, line, *_town(line, name, following)))
    labels = [
        (line.text, line) for line in front if len(front) > 2 and told_to_be(reading, line.text, "label")
    ]
    labels += _labels(reading, lines, imprint, shown)
    named = {fold(name) for name, _ in labels}
    others = Imprint(
        [house for house in imprint.houses if fold(house.name) not in named or house.weight > WORDED]
    )
    best = others.best() or imprint.best()
    if best and not any(house.town for house in imprint.houses):
        _part_town(best)
    for name, line in labels[:1]:
        reading.add(Element.LABEL, reading.name(name), line)
    for house in distributors[:1]:
        reading.add(Element.DISTRIBUTOR, reading.name(house.name), house.line)
    if best and not says("sound.self-issued", best.name):
        reading.add(
            Element.PUBLISHER,
            reading.name(best.name),
            best.line,
            doubt="doubt.publisher" if best.weight < ADDRESSED else None,
        )
    own = [house for house in imprint.houses if best and house.key == best.key]
    _read_place(reading, own + distributors + imprint.houses, lines)
    _read_date(reading, own, lines)
    reading.claim(*(house.line for house in imprint.houses if house.weight > WORDED or house in own))


def _read_date(reading: Reading, own: list[House], lines: list[Line]) -> None:
    """A year beside the publisher, or one that is said to be of the issue. Addresses are claimed on the way."""
    for line in [line for house in own for line in (house.line, house.town_line) if line]:
        years = YEAR.findall(CODE.sub(" ", line.text))
        if years and not _RIGHTS.search(line.text) and not says("sound.deposit", line.text):
            reading.description.add(Element.DATE, years[-1], line.evidence)
    for line in reading.unclaimed(lines):
        issued = (
            opens_with("sound.issued-by", line.text)
            or says("sound.issued-by-after", line.text)
            or says("imprint.published", line.text)
        )
        if (years := re.findall(r"\b(?:19|20)\d\d(?!\d)", line.text)) and (
            line.text == years[0] or (issued and not says("imprint.original", line.text))
        ):
            reading.add(Element.DATE, years[-1], line)
        elif is_address(line.text) or says("imprint.contact", line.text):
            reading.claim(line)


def _houses(reading: Reading, line: Line, following: list[Line]) -> Iterator[tuple[str, float]]:
    deposit = find("sound.deposit", line.text)
    text = (
        line.text[: deposit.start()]
        if deposit and find_legal_deposit(line.text[deposit.start() :])
        else line.text
    )
    if (label := opens_with("sound.issued-by", text)) or (label := find("sound.label-of", text)):
        name = _name(text[label.end() :]) or (
            _name(following[0].text) if following and text.endswith(":") else ""
        )
        if name and not is_place(name):
            # "Una producción de" may name the makers of a film, or of the master.
            yield name, ADDRESSED + 0.5 if says("sound.clutter", label[0]) else LABELLED
    elif label := find("sound.issued-by-after", text):
        name = (
            re.sub(r"(?<=[aeiou])k$|-?ek$", "", _name(text[: label.start()]))
            if label[0].find("etxeak") < 0
            else _name(text[: label.start()])
        )
        if name and not name[0].isdigit():
            yield name, LABELLED
    elif marks := list(_RIGHTS.finditer(text)):
        name = _name(
            re.sub(r"(?i)^(?:[\W_]|\d{4}|(?:by|por|de esta edici.n)\b){0,40}", "", text[marks[-1].end() :])
        )
        worded = says("sound.record-company", name) or says("imprint.legal-form", text)
        if name and (worded or person_likeness(name) < LIKELY_PERSON):
            yield name, WORDED if worded else OWNER
    elif not (
        opens_with("sound.clutter", text)
        or says("title.legal", text)
        or says("sound.label", text)
        or _describes_music(text)
        or opens_with("imprint.printed-by", text)
    ):
        yield from _unlabelled(reading, text, following)


def _describes_music(text: str) -> bool:
    """ "Música tradicional de Navarra" opens like a company's name, but for its capitals."""
    return any(
        text[hit.start : hit.end].split()[-1].islower() for hit in styles().find(text.partition(",")[0])
    )


def _unlabelled(reading: Reading, text: str, following: list[Line]) -> Iterator[tuple[str, float]]:
    """A name that its legal form, a word such as "Discos" or an address marks as a company's."""
    name = _name(text)
    if not name or ":" in name or is_place(name) or says("imprint.contact", name):
        return
    rest = text[text.find(name) + len(name) :]
    worded = (
        says("sound.record-company", name)
        or bool(lexicon.publisher(name))
        or reading.known(name) == "publisher"
    )
    street = (
        says("imprint.street", name)
        or re.search(r"\d$", name)
        or (re.match(r",? \d{1,3}\b", rest) and not worded)
    )
    below = (
        bool(following)
        and not rest.strip(" .")
        and (is_address(following[0].text) or _ends_in_town(following[0].text))
    )
    addressed = below or is_address(rest) or town_in(rest) is not None
    # Above an address there may also stand a person's name or a selling line.
    someone = below and not worded and person_likeness(name) >= LIKELY_PERSON
    prose = (
        below
        and any(word.islower() and len(word) > 3 for word in name.split())
        and not lexicon.publisher(name)
    )
    if opens_with("imprint.legal-form", rest.strip(", ")):
        yield name, WORDED + 1
    elif not (street or someone or prose) and (addressed or (worded and _is_proper(name))):
        yield name, ADDRESSED + worded + 0.5 * addressed


def _part_town(house: House) -> None:
    """ "Elkar Donostia" is a name and its town; "Discos de Bilbao" is a name."""
    name, _, last = house.name.rpartition(" ")
    if (
        name
        and listed_town(last)
        and not name.split()[-1].islower()
        and not is_just("sound.record-company", name)
    ):
        house.name, house.town, house.town_line = name, last, house.line


def _is_proper(name: str) -> bool:
    words = [word for word in name.split() if len(word) > 3 and not is_just("sound.record-company", word)]
    return (
        len(name.split()) < 6
        and bool(words or lexicon.publisher(name))
        and all(not word[0].islower() for word in words)
    )


def _ends_in_town(text: str) -> bool:
    return any(listed_town(part) for part in _PARTS.split(text)[-2:]) and (
        bool(re.search(r"\d", text)) or len(text.split()) < 4
    )


def _name(text: str) -> str:
    """The name that opens the text, without a catalogue number or a word that only says what it is."""
    name = leading_name(
        CODE.sub(lambda code: "·" if "-" in code[0] or " " in code[0] else code[0], text).strip(" ·")
    )
    name = re.sub(r" (?:diskoetxea|argitaletxea|zigilua|etxea|en|in|el)$", "", name)
    return (
        name
        if 1 < len(name) < 70
        and len(name.split()) < 9
        and not name[0].islower()
        and re.search(r"[^\W\d_]{2}", name)
        else ""
    )


def _town(line: Line, name: str, following: list[Line]) -> tuple[str | None, Line | None]:
    """The town in the rest of the line, or in the address below it."""
    if town := _town_of(line.text.partition(name)[2]):
        return town, line
    for other in following:
        if (
            is_printer(other.text)
            or opens_with("sound.clutter", other.text)
            or says("sound.recorded", other.text)
        ):
            break
        addressed = is_address(other.text) or _ends_in_town(other.text)
        if addressed and (town := _town_of(other.text)):
            return town, other
    return None, None


def _town_of(address: str) -> str | None:
    address = _AFTER_TOWN.sub("", address).replace(". - ", ", ")
    return town_in(address) or _unlisted_town(address)


def _unlisted_town(text: str) -> str | None:
    """What follows the street number, though the gazetteer does not know it."""
    parts = [part.strip() for part in _PARTS.split(strip_clue("imprint.legal-form", text)) if part.strip()]
    for before, part in pairwise(parts):
        if (
            (re.search(r"\d$", before) or is_address(before))
            and re.fullmatch(r"[A-ZÀ-Ý]\D{2,30}", part)
            and not is_address(part)
            and not says("imprint.contact", part)
        ):
            return part
    return None


def _read_place(reading: Reading, houses: list[House], lines: list[Line]) -> None:
    found = next(((house.town, house.town_line) for house in houses if house.town and house.town_line), None)
    addresses = (
        line
        for line in reading.unclaimed(lines)
        if is_address(line.text) and not is_printer(line.text) and not says("sound.clutter", line.text)
    )
    found = found or next(((town, line) for line in addresses if (town := town_in(line.text))), None)
    if found:
        town, line = found
        reading.add(Element.PLACE, reading.name(town), line)
        for part in _PARTS.split(re.sub(r" \d{5}\b", "", line.text.rpartition(town)[2])):
            if (place := lexicon.place(part)) and place.kind != "town":
                reading.description.add(Element.COUNTRY, part, line.evidence)
        return
    for line in lines + [line for page in reading.surfaces(NOTES) for line in page.lines]:
        for clause in clauses(line.text):
            before, after = find("sound.made-in", clause), find("sound.made-in-basque", clause)
            names = (
                [clause[before.end() :]]
                if before
                else lexicon.basque_stems(clause[: after.start()].strip())
                if after
                else []
            )
            if country := next(filter(is_place, names), None):
                reading.description.add(Element.COUNTRY, country.strip(), line.evidence)
                return


def _labels(
    reading: Reading, lines: list[Line], imprint: Imprint, shown: set[str]
) -> Iterator[tuple[str, Line]]:
    """The record label: so called on the item or by the cataloguer, beside the number, or heading the disc's label."""
    number = reading.description.value(Element.PUBLISHER_NUMBER)
    for line in lines:
        for segment in SEGMENTS.split(line.text):
            if relation := find("sound.label-of", segment):
                name = _name(segment[: relation.start()])
            elif label := opens_with("sound.label", segment):
                name = _name(segment[label.end() :])
            elif label := find("sound.label", segment):
                # Basque: "Label Publisher argitaletxearen zigilua da".
                starts = [
                    start for house in imprint.houses if (start := plain(segment).find(plain(house.name))) > 0
                ]
                name = _name(segment[: starts[0] if starts else label.start()])
            else:
                name = _name(segment) if told_to_be(reading, _name(segment), "label") else ""
            if name:
                yield name, line
    for line in [*lines, *reading.lines("spine")]:
        beside = _name(line.text.replace(number, "·")) if number and number in line.text else ""
        whole = fold(line.text) in (fold(f"{beside} {number}"), fold(f"{number} {beside}"))
        if (
            beside
            and whole
            and not any(key in fold(beside) or fold(beside) in key for key in shown)
            and line.evidence.surface != "spine"
            and not says("sound.reference", beside)
        ):
            yield beside, line
    for page in reading.surfaces("label"):
        for line in reading.unclaimed(page.lines[:1]):
            name = _name(line.text)
            if (
                name == line.text
                and not any(fold(name) in key or key in fold(name) for key in shown)
                and shown
                and not is_just("sound.side", name)
            ):
                yield name, line
