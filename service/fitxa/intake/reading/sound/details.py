"""The statements that a sleeve words outright: carrier, sound, recording, edition, series, languages and rights."""

import re

from fitxa.description import Description, Element
from fitxa.intake.pages import NOTES, Line
from fitxa.intake.reading.editions import edition_in, read_original_title
from fitxa.intake.reading.places import is_address
from fitxa.intake.reading.reading import Reading
from fitxa.language.codes import languages, named_languages
from fitxa.language.detect import detect_language
from fitxa.language.music import affirmed, clauses, language_topics, parse_work, stated_languages, styles_in
from fitxa.language.series import series_number, split_series
from fitxa.policy.clues import find, opens_with, says, strip_clue
from fitxa.policy.sound import carriers, forms, speech_kinds
from fitxa.text import fold, plain

SEGMENTS = re.compile(r" ?[·•|] ?| [-–—] ")
_ISRC = re.compile(r"\bISRC\W{0,3}([A-Z]{2}[- ]{0,3}[A-Z0-9]{3}[- ]{0,3}\d{2}[- ]{0,3}\d{5})\b")
_URL = re.compile(r"(?:https?://|www\.)[^\s<>\"]{3,300}[\w/]|\b[\w-]{1,60}\.bandcamp\.com(?:/\S{0,200}\w)?")
_AGES = re.compile(
    r"(?:(?:de|para|a partir de|from|ages?) )?"
    r"\+?\d{1,2}(?: ?(?:-|–|a|to) ?\d{1,2})? ?(?:anos|anys|urte\w*|years?|ans)(?: \w+)?"
    r"|.*\b(?:a partir de|nin[oa]s de) \d.*|.*\d urte\w* (?:\w+ )?(?:aurrera|gora|haur\w+)"
)
_SPEED = re.compile(r"(?i)\b(?:33 ?(?:1/3|⅓)|(?:16|33|45|78) ?r\.? ?p\.? ?m)")
_HOST = re.compile(
    r"(?:revista|magazine|diario|peri[oó]dico) "
    r"[\"«]?(?P<title>[A-ZÀ-Ý][^,.;\"»(]{1,60}?)(?=[,.;\"»(]| n\W|$)"
)
_ISSUE = re.compile(r"(?i)\b(?:n[.º°o]{1,3}|n[uú]m(?:ero)?\.?|issue) ?(\d{1,4})")
_SERIES_NUMBER = re.compile(r"(?i)(?:(?:vol(?:umen|ume)?|n[º°o]?|zk)\.? ?)?\d{1,3}")


def told_to_be(reading: Reading, text: str, what: str) -> bool:
    """Whether the cataloguer says that these words are the series, the label, the title or a slogan."""
    key = f" {fold(text)} "
    return len(key) > 4 and any(
        key in f" {fold(clause)} " and says(f"sound.{what}", fold(clause).replace(key.strip(), " "))
        for clause in clauses(reading.remarks)
    )


def read_details(reading: Reading, small: list[Line], front: list[Line]) -> None:
    read_original_title(reading, small + front)
    _read_series(reading, front, small)
    for index, line in enumerate(small):
        following = small[index + 1] if index + 1 < len(small) else None
        if reading.unclaimed([line]):
            _read_statement(reading, line, following)
    for line in reading.unclaimed(front):
        text = line.text
        if _AGES.fullmatch(plain(text)):
            reading.add(Element.AUDIENCE, text, line)
        elif (edition := _edition(text)) and len(front) > 1:
            reading.add(Element.EDITION, edition, line)
        elif all(_is_badge(part) for part in SEGMENTS.split(text)) and len(front) > 1:
            _read_technical(reading, line)
            reading.description.add(
                Element.GENRE, text if says("sound.audiobook", text) else "", line.evidence
            )
            reading.claim(line)


def _is_badge(text: str) -> bool:
    return not re.search(r"[^\W_]", strip_clue("sound.badge", text))


def _edition(text: str) -> str | None:
    """ "Bach edition" is a series; an edition says what kind it is."""
    found = edition_in(text)
    if found and len(found[0]) > 0.6 * len(text):
        return found[0]
    worded = says("title.edition", text) or says("sound.version", text)
    return text if worded and says("sound.edition-kind", text) and len(text.split()) < 6 else None


def _read_statement(reading: Reading, line: Line, following: Line | None) -> None:
    text = line.text
    for code in _ISRC.findall(text):
        reading.add(Element.ISRC, code, line)
    if says("sound.creative-commons", text):
        reading.add(Element.LICENCE, text.rstrip("."), line)
    elif says("sound.online", _URL.sub("", text)) and (
        url := _URL.search(text) or (following and _URL.match(following.text))
    ):
        reading.add(Element.URL, url[0], line)
    elif says("sound.also-available", text) and carriers().first(text):
        reading.add(Element.OTHER_FORM, text, line)
    elif says("sound.comes-with", text) and (host := _HOST.search(text)):
        reading.add(Element.HOST, host["title"], line)
        issue = _ISSUE.search(text)
        reading.add(Element.HOST_LOCATION, f"n. {issue[1]}" if issue else "", line)
    elif _tells_recording(text):
        wrapped = (
            following is not None
            and following.text[:1].islower()
            and not text.endswith(".")
            and "www" not in following.text
        )
        lines = [line, following] if wrapped and following else [line]
        sentence = next(
            part for part in clauses(" ".join(own.text for own in lines)) if says("sound.recorded", part)
        )
        reading.add(Element.RECORDING, sentence, *lines)
    elif edition := _edition(text):
        reading.add(Element.EDITION, edition, line)
    elif _AGES.fullmatch(plain(text)):
        reading.add(Element.AUDIENCE, text, line)
    elif (
        stated_languages(text)
        and any(says(f"sound.{topic}", text) for topic in ("sung", "libretto", "booklet"))
        and len(text) < 120
    ):
        for topic, stretch in language_topics(text, "sung"):
            if topic in ("sung", "libretto", "booklet") and stated_languages(stretch):
                reading.add(
                    Element.LANGUAGE if topic == "sung" else Element.BOOKLET_LANGUAGE, stretch.strip(), line
                )
                reading.description.add(
                    Element.ACCOMPANYING, stretch if topic != "sung" else "", line.evidence
                )
    elif opens_with("sound.includes", text) and any(
        says(f"sound.{kind}", text) for kind in ("booklet", "libretto", "dvd", "poster")
    ):
        reading.add(Element.ACCOMPANYING, text, line)
    else:
        _read_technical(reading, line)


def _tells_recording(text: str) -> bool:
    mark = find("sound.recorded", text)
    if (
        mark is None
        or says("title.legal", text)
        or re.search(r"[©℗]", text)
        or opens_with("sound.issued-by", text)
    ):
        return False
    label, colon, _ = text.partition(":")
    if colon and len(label) < 40:
        return (
            says("sound.recorded", label)
            and not says("sound.clutter", label)
            and bool(says("sound.venue", text) or re.search(r"\d{4}", text))
        )
    return not is_address(text) and bool(
        re.search(r"\b(?:19|20)\d\d", text) or says("sound.live", text) or says("sound.venue", text)
    )


def _read_technical(reading: Reading, line: Line) -> None:
    """Only a part of a line that says nothing else, so that "can be played on mono equipment" is not taken for mono."""
    parts = SEGMENTS.split(line.text)
    technical = [
        part
        for part in parts
        if _is_badge(part) or not re.search(r"\w", _SPEED.sub("", strip_clue("sound.badge", part)))
    ]
    for part in technical:
        reading.description.add(Element.SOUND, part, line.evidence)
    timed = [
        part
        for part in parts
        if re.search(r"\d", part)
        and (says("sound.playing-time", part) or re.fullmatch(r"\d{2,3} min\w*\.?", part))
    ]
    for part in timed:
        reading.description.add(Element.DURATION, part, line.evidence)
    if timed or len(technical) == len(parts):
        reading.claim(line)


def _read_series(reading: Reading, front: list[Line], small: list[Line]) -> None:
    for lines in (front, small):
        for line, following in zip(lines, [*lines[1:], None], strict=False):
            title, number = split_series(line.text)
            if not number and (bare := re.fullmatch(r"(\D{6,}) (\d{1,3})", line.text)):
                title, number = bare[1], bare[2]
            under = (
                following if following and not number and _SERIES_NUMBER.fullmatch(following.text) else None
            )
            labelled = opens_with("title.series-before", line.text) and (
                number or under or ":" in line.text or lines is small
            )
            labelled = labelled or (number and says("title.series-after", line.text))
            # On a front, a numbered line is the series only when enough is left for a name and a title.
            numbered = (
                lines is front
                and (number or under)
                and len(front) - bool(under) > 2
                and any(map(str.isalpha, title))
                and not _is_work(line.text)
                and not _is_badge(line.text)
            )
            told = told_to_be(reading, title, "is-series")
            if len(line.text) < 90 and (told or labelled or (numbered and reading.mentions(title) == 1)):
                reading.add(
                    Element.SERIES,
                    reading.sentence(title),
                    line,
                    doubt=None if told or labelled else "doubt.series",
                )
                reading.add(
                    Element.SERIES_NUMBER, series_number(under.text) if under else number, under or line
                )
                return


def _is_work(text: str) -> bool:
    work = parse_work(text)
    return work.generic or work.is_identified


def read_kind(reading: Reading) -> None:
    """What the sleeve's selling lines say of the music. They are read when all else has been claimed."""
    said = styles_in([affirmed(reading.remarks)])
    for line in reading.lines("back", "booklet", "label", "page"):
        if (
            line.text
            and not says("sound.clutter", line.text)
            and not says("title.legal", line.text)
            and reading.mentions(line.text) == 1
        ):
            styles = styles_in([line.text])
            # The cataloguer's word stands; the sleeve may only make it more exact.
            agrees = (
                not said
                or all(style.broad for style in said)
                or {s.genre for s in styles} <= {s.genre for s in said}
            )
            formed = any(hit.entry.staged or hit.key.endswith("+") for hit in forms().find(line.text))
            spoken = says("sound.speech", reading.remarks) and speech_kinds().first(line.text)
            if (styles and agrees) or (
                not styles
                and (
                    formed
                    or spoken
                    or says("sound.complete", line.text)
                    or says("sound.selection", line.text)
                )
            ):
                reading.description.add(Element.GENRE, line.text, line.evidence)


def read_languages(reading: Reading) -> None:
    """What the cataloguer hears; failing that, the language of the packaging, which decides that of the record."""
    description = reading.description
    if description.first(Element.LANGUAGE):
        return
    notes = [line for page in reading.surfaces(NOTES) for line in page.lines]
    heard = [
        (code, line)
        for line in notes
        for topic, text in language_topics(line.text, "sung")
        if topic == "sung"
        for code in stated_languages(text)
    ]
    if heard:
        description.add(
            Element.LANGUAGE, "; ".join(dict(heard)), *dict.fromkeys(line.evidence for _, line in heard)
        )
    else:
        _add_packaging_language(description, {reading.language: 3.0})


def complete_row_language(description: Description) -> None:
    """A row that names no language, such as an instrumental's, shows it in its titles and its headings."""
    if not any(named_languages(fact.value) for fact in description.all(Element.LANGUAGE)):
        headings = detect_language(" ".join(dict.fromkeys(line.surface for line in description.text[:60])))
        # Shops and databases head their columns in English whatever they list.
        _add_packaging_language(description, {} if headings.code == "eng" else {headings.code: 3.0})


def _add_packaging_language(description: Description, hints: dict[str, float]) -> None:
    """The language of the titles, which decides that of the record where nothing is known to be sung."""
    titles = description.all(Element.TITLE, Element.SUBTITLE) + [
        part.title for part in description.parts[:30]
    ]
    if titles:
        printed = detect_language(". ".join(title.value for title in titles), hints).code
        description.add(Element.LANGUAGE, f"packaging in {languages()[printed].spa}", *titles[0].evidence)
