"""What a cataloguer's remarks add to a computer file's own words."""

import re

from fitxa.description import Element
from fitxa.intake.pages import NOTES, Line
from fitxa.intake.reading.computer.companions import read_companions
from fitxa.intake.reading.computer.marks import is_remote
from fitxa.intake.reading.reading import Reading
from fitxa.intake.reading.remarks import read_remarked_subjects
from fitxa.policy.clues import find, says
from fitxa.policy.computer import computer_terms
from fitxa.policy.computer_wordings import URL, named_platforms, names_other_form

_CLAUSE = re.compile(r"(?<![ .(][nNpP])(?<!núm)(?<!\d(?=\. z))[.;](?: |$)")


def read_remarks(reading: Reading) -> None:
    read_remarked_subjects(reading.description)
    for page in reading.surfaces(NOTES):
        for line in page.lines:
            for clause in _CLAUSE.split(line.text):
                _read_other_form(reading, clause, line)
                read_companions(reading, clause, line)
                _read_title_source(reading, clause, line)


def _read_other_form(reading: Reading, clause: str, line: Line) -> None:
    url = URL.search(clause)
    also = says("computer.also-available", clause) and names_other_form(clause)
    same_game = says("computer.other-platform", clause) and named_platforms(clause)
    if url and is_remote(reading):
        reading.add(Element.URL, url[0], line)
    elif url or also or same_game:
        reading.add(Element.OTHER_FORM, clause, line)


def _read_title_source(reading: Reading, clause: str, line: Line) -> None:
    for part in re.split(r"[,:] ", clause):
        label = find("computer.title-from", part)
        if label is None or says("computer.negation", part[: label.end()]):
            continue
        source = part[label.end() :].strip()
        if any(says(f"computer.source-{key}", source) for key in computer_terms().sources):
            reading.add(Element.TITLE_SOURCE, source, line)
