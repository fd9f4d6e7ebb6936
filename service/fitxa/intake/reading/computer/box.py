"""The technical lines of a box, label or screen."""

import re

from fitxa.description import Element
from fitxa.intake.pages import Line, Page
from fitxa.intake.reading.computer.companions import read_companions
from fitxa.intake.reading.computer.contents import read_contents
from fitxa.intake.reading.computer.marks import is_remote, read_marks
from fitxa.intake.reading.computer.requirements import read_requirements
from fitxa.intake.reading.packaging import SEPARATOR, after_label, read_labelled
from fitxa.intake.reading.reading import Reading
from fitxa.language.capitals import is_shouted
from fitxa.language.names import is_body
from fitxa.policy.clues import find, is_just, opens_with, says
from fitxa.policy.computer_wordings import URL, names_other_form, youngest_age
from fitxa.text import capitalise

_NIPO = re.compile(r"(?i)\b(?:n\.?i\.?p\.?o|aoiz)\W{0,3}(\d{3}-\d{2}-\d{3}-[\dx])")
_CONJUNCTION = re.compile(r" (?:y|e|i|eta|and|et) (?:(?:de la|del|de|el|la) )?")
_LONGEST_AWARD = 90


def read_box(reading: Reading) -> None:
    """Keeps what these lines say of the file, and claims them so that none is taken for a title."""
    for page in reading.surfaces():
        read_requirements(reading, page.lines)
        read_contents(reading, page.lines)
    read_labelled(reading, reading.lines(), {"computer.access-mode": Element.ACCESS_MODE})
    for page in reading.surfaces():
        for line in page.lines:
            read_companions(reading, line.text, line)
            for read in (_read_nipo, _read_players, _read_age, _read_sponsors, _read_award, _read_access):
                read(reading, line)
        _read_version(reading, page)
    read_marks(reading)


def _read_nipo(reading: Reading, line: Line) -> None:
    if match := _NIPO.search(line.text):
        reading.add(Element.NIPO, match[1], line)


def _read_players(reading: Reading, line: Line) -> None:
    text = line.text
    if match := find("computer.players", text):
        reading.description.add(Element.PLAYERS, text[match.start() : match.end()], line.evidence)
        if len(text) < len(match[0]) + 8 or SEPARATOR.search(text):
            reading.claim(line)


def _read_age(reading: Reading, line: Line) -> None:
    for segment in SEPARATOR.split(line.text):
        if says("computer.rating", segment):
            reading.add(Element.AGE_RATING, segment, line)
        elif youngest_age(segment) and not says("computer.years-past", segment):
            reading.add(Element.AUDIENCE, segment, line)


def _read_sponsors(reading: Reading, line: Line) -> None:
    for segment in SEPARATOR.split(line.text):
        closing = find("computer.sponsor-after", segment)
        names = after_label("computer.sponsor", segment) or (
            closing and _nominative(segment[: closing.start()])
        )
        if names and not names.islower():
            reading.add(Element.SPONSOR, "; ".join(_bodies(names.rstrip("."))), line)


def _nominative(names: str) -> str:
    """Basque names without the genitive that "laguntzarekin" gives them."""
    return re.sub(r"(?:(?<=[aeiou])ren|-?r?en)(?=$|,| eta )", "", names.strip())


def _bodies(names: str) -> list[str]:
    """A list's names. "Junta de Castilla y León" is one, as what follows its "y" is no body."""
    names = re.sub(r"^(?:el|la|los|las) ", "", names)
    *first, last = _CONJUNCTION.split(names)
    if not first or not (is_body(last) or last.isupper()):
        return [names]
    joint = list(_CONJUNCTION.finditer(names))[-1]
    return [*re.split(r", (?!S\.? ?[AL]\b)", names[: joint.start()]), last]


def _read_award(reading: Reading, line: Line) -> None:
    text = line.text.rstrip(".")
    dated = says("computer.award", text) and re.search(r"\d{4}", text)
    is_award = (dated or opens_with("computer.award", text)) and len(text) < _LONGEST_AWARD
    # Words that every surface repeats are the title's.
    if is_award and reading.mentions(text) < 3:
        award = reading.sentence(text) if is_shouted(text) else text
        reading.add(Element.AWARD, re.sub(r"(?<=[^\W\d_]) \(?(\d{4})\)?$", r", \1", award), line)


def _read_access(reading: Reading, line: Line) -> None:
    """The licence, the other forms in which the file is to be had, and a remote file's address."""
    text = line.text
    if says("computer.creative-commons", text):
        reading.add(Element.LICENCE, text, line)
    if says("computer.also-available", text) and names_other_form(text):
        reading.add(Element.OTHER_FORM, text, line)
    elif (url := URL.search(text)) and "://" in url[0] and is_remote(reading):
        reading.add(Element.URL, url[0], line)
    if (restricted := opens_with("computer.restricted", text)) and is_remote(reading):
        reading.add(Element.ACCESS_MODE, text[: restricted.end()], line)


def _read_version(reading: Reading, page: Page) -> None:
    for line in reading.unclaimed(page.lines[1:] if page.surface != "back" else page.lines):
        for segment in filter(_is_version, SEPARATOR.split(line.text)):
            known = reading.description.first(Element.EDITION)
            reading.add(Element.EDITION, "" if known else capitalise(_quiet(segment)), line)


def _is_version(text: str) -> bool:
    is_edition = is_just("computer.edition", text) and not says("imprint.published-by", text)
    return is_edition or is_just("computer.version", text)


def _quiet(text: str) -> str:
    """Without display capitals, but for a level such as B2."""
    if not is_shouted(text):
        return text
    return " ".join(word if re.search(r"\d", word) else word.lower() for word in text.split())
