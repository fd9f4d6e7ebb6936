"""What a cataloguer's remarks add to a computer file's own words."""

import re

from fitxa.description import Element
from fitxa.intake.pages import NOTES, Line
from fitxa.intake.reading.computer.box import URL, is_remote
from fitxa.intake.reading.packaging import after_label
from fitxa.intake.reading.reading import Reading
from fitxa.intake.reading.remarks import read_remarked_subjects
from fitxa.policy.clues import find, says
from fitxa.policy.computer import computer_terms
from fitxa.policy.computer_wordings import named_platforms

_CLAUSE = re.compile(r"(?<![ .(][nNpP])(?<!núm)[.;](?: |$)")


def read_remarks(reading: Reading) -> None:
    read_remarked_subjects(reading.description)
    for page in reading.surfaces(NOTES):
        for line in page.lines:
            for clause in _CLAUSE.split(line.text):
                _read_clause(reading, clause, line)


def _read_clause(reading: Reading, clause: str, line: Line) -> None:
    if (url := URL.search(clause)) and is_remote(reading):
        reading.add(Element.URL, url[0], line)
    elif url or says("computer.also-available", clause):
        other = find("computer.also-available", clause)
        reading.add(
            Element.OTHER_FORM, clause[other.end() :].strip(" :") or clause if other else clause, line
        )
    elif says("computer.other-platform", clause) and named_platforms(clause):
        reading.add(Element.OTHER_FORM, clause, line)
    if host := find("computer.in-host", clause):
        reading.add(Element.HOST, clause[host.end() :].strip(" :"), line)
    elif companion := after_label("computer.issued-with", clause):
        reading.add(Element.ISSUED_WITH, companion, line)
    for part in re.split(r"[,:] ", clause):
        label = find("computer.title-from", part)
        source = (
            part[label.end() :].strip()
            if label and not says("computer.negation", part[: label.end()])
            else ""
        )
        if any(says(f"computer.source-{key}", source) for key in computer_terms().sources):
            reading.add(Element.TITLE_SOURCE, source, line)
