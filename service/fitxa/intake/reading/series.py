"""The series statement."""

import re

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.places import is_address, is_place, postal_town
from fitxa.intake.reading.reading import Reading
from fitxa.language.series import series_number, split_series
from fitxa.policy.clues import find, is_just, opens_with, says
from fitxa.text import fold

_NUMBER = re.compile(r"(?i)(?:n[.º°]{1,2} ?)?\d{1,4}")


def read_series(reading: Reading, small_print: list[Line], display: list[Line]) -> None:
    """A line labelled as a series, anywhere; else one of the small print that reads as "Title, number"."""
    found = _labelled(small_print) or _labelled(display) or _numbered(small_print)
    if found is None:
        return
    text, lines = found
    title, number = split_series(text)
    reading.add(Element.SERIES, reading.sentence(title), *lines)
    if number:
        reading.add(Element.SERIES_NUMBER, number, *lines)
    # The title page or cover may repeat the statement, with the number on a line of its own.
    for index, line in enumerate(display):
        if fold(split_series(line.text)[0]) == fold(title) and (len(display) > 1 or line in lines):
            reading.claim(line)
            for other in display[max(index - 1, 0) : index + 2]:
                if _NUMBER.fullmatch(other.text) and int(series_number(other.text)) < 1400:
                    reading.add(Element.SERIES_NUMBER, series_number(other.text), other)


def _labelled(lines: list[Line]) -> tuple[str, list[Line]] | None:
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        text = line.text
        if len(text) > 90 or says("credits.production", text) or says("title.other-works", text):
            continue
        if is_just("title.series-before", text) and following:
            return following.text, [line, following]
        before, after = opens_with("title.series-before", text), find("title.series-after", text)
        # "Saila" is also a government department, and "serie" a plain word; they need a number or a colon.
        label = before or after
        plain_word = label is not None and not is_just("title.series-label", label[0])
        ends = after is not None and not re.search(r"[^\W\d_]{4}", text[after.end() :])
        if (before or ends) and (not plain_word or ":" in text or split_series(text)[1]):
            return text, [line]
    return None


def _numbered(lines: list[Line]) -> tuple[str, list[Line]] | None:
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        title, number = split_series(line.text)
        if not number or int(number) > 1400 or ":" in title or len(title) > 70 or not line.text[:1].isupper():
            continue
        street = is_address(line.text) or (following and _is_town_line(following.text))
        noise = says("imprint.contact", title) or says("imprint.printer", title) or re.search(r"\d\d", title)
        if not street and not noise and not is_place(title):
            return line.text, [line]
    return None


def _is_town_line(text: str) -> bool:
    return is_place(text) or (postal_town(text) is not None and text.lstrip("EF-")[:2].isdigit())
