"""The technical lines and marks of a box, label or screen."""

import re

from fitxa.description import Element, Part, evidence_of
from fitxa.intake.pages import UNKNOWN, Line, Page
from fitxa.intake.reading.packaging import SEPARATOR, after_label, read_labelled
from fitxa.intake.reading.reading import Reading
from fitxa.language import lexicon
from fitxa.language.capitals import is_shouted
from fitxa.language.counts import unit_count
from fitxa.policy.clues import find, is_just, opens_with, says, strip_clue
from fitxa.policy.computer import carriers, platforms
from fitxa.policy.computer_wordings import (
    MEMORY,
    named_platforms,
    requirement_rank,
    youngest_age,
)
from fitxa.policy.wordings import named
from fitxa.text import capitalise

_FRONT = ("front", UNKNOWN)
_LABELS = {
    "computer.access-mode": Element.ACCESS_MODE,
    "computer.sponsor": Element.SPONSOR,
    "computer.issued-with": Element.ISSUED_WITH,
}
_RATING = re.compile(r"\+?(3|7|12|16|18)\+?")
_NIPO = re.compile(r"(?i)\b(?:n\.?i\.?p\.?o|aoiz)\W{0,3}(\d{3}-\d{2}-\d{3}-[\dx])")
URL = re.compile(r"https?://[^\s<>\"]+[^\s<>\".,;)]")
_BULLET = re.compile(r"^[-–•*·] ?")


def read_box(reading: Reading) -> None:
    """Keeps what these lines say of the file, and claims them so that none is taken for a title."""
    printed = [line for page in reading.surfaces() for line in page.lines]
    for page in reading.surfaces():
        _read_requirements(reading, page.lines)
        _read_contents(reading, page.lines)
    read_labelled(reading, reading.lines(), _LABELS)
    for line in printed:
        _read_line(reading, line)
    for page in reading.surfaces():
        _read_rating_mark(reading, page)
        _read_version(reading, page)
    others = [line for line in printed if not says("computer.also-available", line.text)]
    _read_platform(reading, others)
    _read_carrier(reading, others)


def is_badge(text: str) -> bool:
    """Whether the line holds only marks: machine, carrier, rating, disc number or a screen's buttons."""
    if _is_navigation(text):
        return True
    rest = strip_clue("computer.unit", text)
    for prefix, keys in (("computer.platform-", platforms()), ("computer.carrier-", carriers())):
        for _, match in reversed(named(prefix, keys, rest)):
            rest = f"{rest[: match.start()]} {rest[match.end() :]}"
    marked = rest != text or says("computer.mark", text)
    return marked and not re.search(r"[^\W\d_]{2}", strip_clue("computer.badge", rest))


def _is_navigation(text: str) -> bool:
    parts, words = SEPARATOR.split(text), len(text.split())
    buttons = sum(is_just("computer.navigation", part) for part in parts)
    mostly = words - len(strip_clue("computer.navigation", text).split()) >= max(2, words / 2)
    return buttons >= (1 if len(parts) != 2 else 2) or mostly or says("computer.prompt", text)


def _is_requirement(text: str) -> bool:
    known = requirement_rank(text) is not None or says("computer.processor", text)
    return known and len(text) < 160 and not re.search("[©!]", text)


def _read_requirements(reading: Reading, lines: list[Line]) -> None:
    """A labelled list, on its line or under it; else any line that lists a system with its memory."""
    listing = False
    for line in lines:
        text = _BULLET.sub("", line.text).lstrip("¿")
        rest = after_label("computer.requirements", text)
        rest = rest if rest is None else rest.lstrip("? ")
        label, colon, _ = text.partition(":")
        is_labelled = bool(colon) and is_just("computer.component", label)
        is_item = text != line.text or _is_requirement(text) or is_labelled
        ranks = {requirement_rank(item) for item in re.split(r"[;,·•|]", text)} - {None}
        machine = after_label("computer.for", text) or ""
        if rest is not None and (not rest or _is_requirement(rest) or colon):
            listing = not rest or rest.endswith((";", ","))
            reading.add(Element.REQUIREMENTS, rest, line)
        elif (listing and is_item) or (is_labelled and _is_requirement(text.partition(":")[2].strip())):
            reading.add(Element.REQUIREMENTS, text if colon else _in_list(text), line)
        elif len(ranks) > 1 and (MEMORY in ranks or ";" in text) and _is_requirement(text):
            reading.add(Element.REQUIREMENTS, text, line)
        elif says("computer.with-system", machine):
            reading.add(Element.REQUIREMENTS, machine, line)
        else:
            listing = False


def _in_list(text: str) -> str:
    """An item without the capital that it has only for opening a line."""
    word = text.split()[0] if text.strip() else ""
    everyday = lexicon.is_common_word(word) or is_just("computer.part-word", word)
    named = says("computer.operating-system", word) or named_platforms(word)
    return text[0].lower() + text[1:] if everyday and word.istitle() and not named else text


def _read_contents(reading: Reading, lines: list[Line]) -> None:
    """A title for each disc, or a list after "Contiene:"."""
    parts: list[tuple[str, str, Line]] = []
    listing = False
    for line in reading.unclaimed(lines):
        rest = (
            after_label("computer.contents", line.text)
            if ":" in line.text[:14] or " " not in line.text
            else None
        )
        listed = rest is not None or (listing and bool(re.match(r"[-–•*·]|\d{1,2}[.)] ", line.text)))
        listing = rest == "" or (listing and listed)
        for text in re.split(
            r" ?[;·•|] ?| -- ", re.sub(r"^(?:[-–•*·]|\d{1,2}[.)](?= [A-Z][a-z]{3})) ?", "", rest or line.text)
        ):
            unit = opens_with("computer.unit", text)
            if unit and re.match(r" ?[:.–-] ?[^\W\d_]{2}", text[unit.end() :]):
                parts.append((text[: unit.end()], text[unit.end() :].strip(" :.–-"), line))
            elif listed and rest != "" and text:
                parts.append(("", text.strip(" ."), line))
    if len(parts) > 1 and not reading.description.parts:
        for unit_name, title, line in parts:
            reading.description.parts.append(
                Part(reading.fact(reading.sentence(title), line), unit=unit_name)
            )
            reading.claim(line)


def _read_line(reading: Reading, line: Line) -> None:
    text, short = line.text, len(line.text) < 90
    if match := _NIPO.search(text):
        reading.add(Element.NIPO, match[1], line)
    if match := find("computer.players", text):
        reading.description.add(Element.PLAYERS, text[match.start() : match.end()], line.evidence)
        reading.claim(*([line] if len(text) < len(match[0]) + 8 or SEPARATOR.search(text) else []))
    for segment in SEPARATOR.split(text):
        if youngest_age(segment) and (
            says("computer.rating", segment)
            or not re.search(r"(?i)experien|esperient|histori|hace ", segment)
        ):
            reading.add(
                Element.AGE_RATING if says("computer.rating", segment) else Element.AUDIENCE, segment, line
            )
    if host := find("computer.in-host", text):
        reading.add(Element.HOST, text[host.end() :].strip(" :"), line)
    if says("computer.creative-commons", text):
        reading.add(Element.LICENCE, text, line)
    if (
        short
        and says("computer.award", text)
        and (re.search(r"\d{4}", text) or opens_with("computer.award", text))
        and reading.mentions(text) < 3
    ):
        award = reading.sentence(text.rstrip(".")) if is_shouted(text) else text.rstrip(".")
        reading.add(Element.AWARD, re.sub(r"(?<=[^\W\d_]) \(?(\d{4})\)?$", r", \1", award), line)
    if says("computer.also-available", text) and (
        named_platforms(text) or URL.search(text) or says("computer.word-internet", text)
    ):
        reading.add(Element.OTHER_FORM, text, line)
    elif (url := URL.search(text)) and is_remote(reading):
        reading.add(Element.URL, url[0], line)


def is_remote(reading: Reading) -> bool:
    remarks = reading.remarks
    if named("computer.carrier-", carriers(), remarks) or says("computer.disc", remarks):
        return False
    screen_only = {page.surface for page in reading.surfaces()} == {"screen"}
    stated = says("computer.remote", remarks) or bool(URL.search(remarks))
    return stated or screen_only or reading.description.first(Element.ACCESS_MODE) is not None


def _read_rating_mark(reading: Reading, page: Page) -> None:
    """PEGI's bare number: beside its web address, with a plus sign, or closing the front of a game's box."""
    stated = youngest_age(reading.description.value(Element.AGE_RATING))
    for index, line in enumerate(page.lines):
        if index and (match := _RATING.fullmatch(line.text)):
            beside = any("pegi" in other.text.lower() for other in page.lines[index - 1 : index + 3])
            closes = page.surface in _FRONT and all(is_badge(other.text) for other in page.lines[index + 1 :])
            game = (
                any(named_platforms(other.text) for other in page.lines) and reading.mentions(line.text) < 2
            )
            confirmed = match[1] == stated and page.surface != "label"
            if confirmed or (stated is None and (beside or "+" in line.text or (closes and game))):
                reading.add(Element.AGE_RATING, f"PEGI {match[1]}", line)


def _read_version(reading: Reading, page: Page) -> None:
    for line in reading.unclaimed(page.lines[1:] if page.surface != "back" else page.lines):
        for segment in SEPARATOR.split(line.text):
            alone = is_just("computer.version", segment) or (
                is_just("computer.edition", segment) and not says("imprint.published-by", segment)
            )
            if alone:
                text = capitalise(_quiet(segment))
                known = reading.description.first(Element.EDITION)
                reading.add(Element.EDITION, "" if known else text, line)


def _quiet(text: str) -> str:
    """Without display capitals, but for a level such as B2."""
    return (
        " ".join(word if re.search(r"\d", word) else word.lower() for word in text.split())
        if is_shouted(text)
        else text
    )


def _read_platform(reading: Reading, lines: list[Line]) -> None:
    """The machine of a mark or a "for" line, in the fullest words that the item has for it."""
    required = evidence_of(reading.description.all(Element.REQUIREMENTS))
    found = [
        (key, match, line)
        for line in lines
        if line.evidence not in required and (is_badge(line.text) or says("computer.for-machine", line.text))
        for key, match in named("computer.platform-", platforms(), line.text)
    ]
    if not found:
        return
    key, _, source = min(found, key=lambda mention: mention[0] in ("ps1", "xbox"))
    names = [platforms()[key].name]
    for _, match, line in (mention for mention in found if mention[0] == key and platforms()[key].console):
        both = re.match(r" \([\w ]+\)", line.text[match.end() :])
        printed = line.text[match.start() : match.end()]
        if both and named_platforms(both[0]) == [key]:
            names.append(printed + both[0])
        elif printed.startswith("PlayStation ") and not is_badge(line.text):
            names.append(printed)
    reading.description.add(Element.PLATFORM, max(names, key=len), source.evidence)


def _read_carrier(reading: Reading, lines: list[Line]) -> None:
    """The mark that counts the most units, unless the cataloguer names another carrier or counts them."""
    badges = [(strip_clue("computer.unit", line.text), line) for line in lines if is_badge(line.text)]
    marks = [
        (unit_count(text, *match.span()), key, line)
        for text, line in badges
        for key, match in named("computer.carrier-", carriers(), text)
    ]
    if not marks or is_remote(reading):
        return
    count, key, line = max(marks, key=lambda mark: mark[0])
    for stated, match in named("computer.carrier-", carriers(), reading.remarks)[:1]:
        if stated != key or count == 1 or unit_count(reading.remarks, *match.span()) > 1:
            return
    reading.description.add(Element.CARRIER, line.text, line.evidence)
