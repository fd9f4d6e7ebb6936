"""The serial that a file comes with, and other items that are issued with it."""

import re

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.packaging import after_label
from fitxa.intake.reading.reading import Reading
from fitxa.language.citations import numbering_in
from fitxa.policy.clues import find, says


def read_companions(reading: Reading, text: str, line: Line) -> None:
    if citation := _host_citation(text):
        reading.add(Element.HOST, citation, line)
    elif companion := after_label("computer.issued-with", text):
        reading.add(Element.ISSUED_WITH, companion, line)


def _host_citation(text: str) -> str:
    """The serial's title and then its numbers, in whichever order the sentence has them."""
    if mark := find("computer.host-before", text):
        # Basque names the serial first: "Elhuyar aldizkariaren 12. zenbakiarekin".
        title = re.search(r"[A-ZÁÉÍÓÚ][^,.:;]{0,60}$", text[: mark.start()])
        return f"{title[0].strip()}, {text[mark.end() :].strip()}" if title else ""
    mark = find("computer.in-host", text)
    rest = text[mark.end() :].strip(" :") if mark else ""
    serial = find("computer.serial", rest)
    if serial is None:
        return rest if numbering_in(rest).issue or (mark and says("computer.serial", mark[0])) else ""
    numbers, title = rest[: serial.start()].strip(), rest[serial.end() :].strip(" :")
    # English too: "Proa magazine, no. 12".
    if numbers[:1].isupper() and not numbering_in(numbers).issue:
        numbers, title = title.strip(" ,"), numbers
    return ", ".join(filter(None, [title, numbers]))
