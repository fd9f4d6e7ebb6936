"""The carrier and what comes with it: 300, its notes and the facts that 007 codes."""

import re
from dataclasses import dataclass, field
from functools import cache

from fitxa.description import Description, Element, Fact
from fitxa.drafting.compose.notes import add_local_note
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.music import affirmed, clauses
from fitxa.language.numerals import cardinal_value
from fitxa.marc.fields import data_field
from fitxa.policy.clues import alternatives, clue, find, says
from fitxa.policy.sound import Carrier, Worded, carriers, codes, sound_term, vinyl_kinds
from fitxa.policy.terms import term
from fitxa.text import plain

_CHANNELS = ("quadraphonic", "stereo", "mono")
_EXTRAS = ("libretto", "booklet", "dvd", "poster", "book")
_PRINTED = ("front", "back", "label", "spine", "booklet", "page")
# In "2CD" and "2xLP".
_GLUED_COUNT = re.compile(r"(?<=\d)(?:[xX×] ?)?(?=[A-Za-z]{2})")
_SPARS = re.compile(r"\b[ADX]{2}[AD]\b")
_SPEED = re.compile(
    r"(?<![\d.,])(16|33|45|78)(?:[ .,]?(?:1/3|⅓|3+))? ?(?:r\.? ?p\.? ?m|b/min|bira|revol|tours|$)|\b(33) ?(?:1/3|⅓)"
)
_CENTIMETRES = re.compile(r"(?<![\d.,])(\d{1,2})([.,]\d)? ?[cz]m\b")
_INCHES = re.compile(r"""(?<![\d.,'])(7|10|12|16) ?(?:"|''|”|″|-?inch|in\b|pulg|polz|hazbete|pouces)""")
_MINUTES = re.compile(
    r"(?<![\d:'.,])(?:(?P<hours>\d{1,2}) ?(?:h|horas?|hours?|ordu)\.?,? ?(?:y |eta |and )?(?=\d|$|\W)"
    r"(?P<rest>\d{1,2}(?!\d))?(?: ?min\w*)?"
    r"|(?P<list>(?:\d{1,3}(?: ?[,+;] ?| (?:y|eta|and|i|et) )){0,9}\d{1,4}) ?(?:min\w*|'(?!\d|'))"
    r"|(?P<clock>\d{1,3}(?:[:'][0-5]\d){1,2})(?!\d))"
)
_ISO_DURATION = re.compile(r"pt(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,5})s)?")


@dataclass(frozen=True, slots=True)
class Extra:
    """A piece of accompanying material."""

    kind: str
    text: str  # the words that tell of it
    fact: Fact


@dataclass(slots=True)
class Physical:
    carrier: Carrier
    known: bool  # whether any source names the carrier
    count: int = 1
    minutes: list[int] = field(default_factory=list)
    approximate: bool = False
    speed: int = 0
    size: int = 0
    channels: str = ""
    multichannel: bool = False
    spars: str = ""
    dolby: Fact | None = None
    vinyl: tuple[Worded, Fact] | None = None
    extras: list[Extra] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)


def physical_facts(description: Description) -> Physical:
    own, extras = _apart_from_extras(description)
    texts = [text for text, _ in own]
    speed, size, inches = _speed(description, own), _first(_CENTIMETRES, texts), _first(_INCHES, texts)
    diameter = int(size[1]) + bool(size[2]) if size else codes().inches[int(inches[1])] if inches else 0
    carrier = _carrier(texts, speed, diameter, in_inches=bool(inches))
    found = Physical(
        carrier or carriers().entries["cd"],
        known=carrier is not None,
        count=_count(description, texts),
        speed=speed,
        size=diameter,
        channels=next((name for text in texts for name in _CHANNELS if says(f"sound.{name}", text)), ""),
        multichannel=any(says("sound.multichannel", text) for text in texts),
        spars=next((code for text in texts for code in _SPARS.findall(text)), ""),
        dolby=next((fact for text, fact in own if says("sound.dolby", text)), None),
        vinyl=_vinyl(description),
        extras=extras,
        facts=list(dict.fromkeys(fact for _, fact in own)),
    )
    _read_duration(description, own, found)
    return found


def _first(pattern: re.Pattern[str], texts: list[str]) -> re.Match[str] | None:
    return next(filter(None, (pattern.search(plain(text)) for text in texts)), None)


def _speed(description: Description, own: list[tuple[str, Fact]]) -> int:
    """A bare figure is a speed only in a column for it."""
    for text, fact in own:
        speed = _SPEED.search(plain(text))
        if speed and (fact in description.all(Element.SPEED) or not speed[0].strip().isdigit()):
            return int(speed[1] or speed[2])
    return 0


def _carrier(texts: list[str], speed: int, diameter: int, *, in_inches: bool) -> Carrier | None:
    """The first that is named, made more exact by any other word; a speed or a size in inches implies a record."""
    keys = [hit.key for text in texts for hit in carriers().find(_GLUED_COUNT.sub(" ", text))]
    if not keys and (speed or in_inches):
        keys = ["shellac" if speed == 78 else "vinyl"]
    if not keys:
        return None
    table = carriers().entries
    key = next((key for key in keys if table[key].kind_of == keys[0]), keys[0])
    small = speed == 45 or diameter in (17, 18)
    return table["single" if key == "vinyl" and small and not (speed and diameter) else key]


def _apart_from_extras(description: Description) -> tuple[list[tuple[str, Fact]], list[Extra]]:
    """What the sources say of the recording itself, clause by clause, and of what comes with it."""
    own: list[tuple[str, Fact]] = []
    extras: dict[str, Extra] = {}
    stated = description.all(Element.ACCOMPANYING)
    elements = (
        Element.CARRIER,
        Element.EXTENT,
        Element.DIMENSIONS,
        Element.SPEED,
        Element.DURATION,
        Element.SOUND,
    )
    facts = sorted(
        description.clues(*elements), key=lambda fact: any(e.surface in _PRINTED for e in fact.evidence)
    )
    for fact in stated + facts:
        for clause in clauses(affirmed(_with_column(fact) if fact in stated else fact.value)):
            if says("sound.also-available", clause) or says("sound.title-from", clause):
                continue
            for piece in _pieces(clause):
                kind = _kind_of_extra(piece)
                if kind == "book" and fact not in stated and not says("book.pages", piece):
                    kind = None
                if kind:
                    known = extras.get(kind)
                    extras[kind] = Extra(
                        kind, f"{known.text} ; {piece}" if known else piece, known.fact if known else fact
                    )
                elif fact not in stated:
                    own.append((piece, fact))
    if not extras and stated:
        extras[""] = Extra("", stated[0].value, stated[0])
    if "libretto" in extras and "booklet" in extras:
        # One thing under two names: it keeps the name by which its pages are given.
        libretto, booklet = extras.pop("libretto"), extras.pop("booklet")
        kind = "booklet" if _pages().search(plain(booklet.text)) else "libretto"
        extras[kind] = Extra(kind, f"{libretto.text} ; {booklet.text}", booklet.fact)
    return own, list(extras.values())


def _kind_of_extra(text: str) -> str | None:
    return next((kind for kind in _EXTRAS if says(f"sound.{kind}", text)), None)


def _with_column(fact: Fact) -> str:
    """Under the heading "Folleto", a cell need not say again what it describes."""
    column = next((e.surface for e in fact.evidence if e.surface not in _PRINTED), "")
    return (
        f"{column} {fact.value}" if _kind_of_extra(column) and not _kind_of_extra(fact.value) else fact.value
    )


@cache
def _joint() -> re.Pattern[str]:
    """Where a clause turns from one thing to another: before "+", or "and" and the like with a carrier or extra."""
    things = "|".join(alternatives(f"sound.{kind}") for kind in _EXTRAS)
    opening = r"(?:(?:un|una|el|la|a|\d{1,3}) ){0,1}(?:\d{1,3} orrialdeko |\d{1,3}-page |disco \(?)?"
    return re.compile(
        rf" ?\+ ?(?!\d+ ?min)|(?:,| y| e| i| eta| and| con| with| mas| amb) (?={opening}(?:{things}|cda?)(?!\w))"
    )


def _pieces(clause: str) -> list[str]:
    cuts = [0, *(edge for match in _joint().finditer(plain(clause)) for edge in match.span()), len(clause)]
    return [clause[start:end] for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def _count(description: Description, texts: list[str]) -> int:
    for text in texts:
        text = _GLUED_COUNT.sub(" ", text)
        hits = [(hit.start, hit.end) for hit in carriers().find(text)]
        for start, end in hits or [match.span() for match in clue("sound.disc").finditer(plain(text))]:
            before = [
                word
                for word in text[:start].split()
                if not says("sound.disc", word) and word not in ("de", "x")
            ]
            number = (
                cardinal_value(before[-1].strip("(,")) if before and not before[-1].endswith(",") else None
            )
            if number and number < 200 and number not in (33, 45, 78):
                return number
            for word, value in (("double", 2), ("triple", 3)):
                if says(f"sound.{word}", text[max(start - 16, 0) : end + 10]):
                    return value
    bare = next(
        (
            int(fact.value)
            for fact in description.all(Element.EXTENT)
            if fact.value.isdecimal() and len(fact.value) < 3
        ),
        0,
    )
    units = {
        plain(part.unit)
        for part in description.parts
        if says("sound.unit", part.unit) and not says("sound.dvd", part.unit)
    }
    return bare or len(units) or 1


def _seconds(match: re.Match[str]) -> list[int]:
    if match["hours"]:
        return [3600 * int(match["hours"]) + 60 * int(match["rest"] or 0)]
    if match["list"]:
        return [60 * int(number) for number in re.findall(r"\d+", match["list"])]
    return [
        sum(int(part) * 60**place for place, part in enumerate(reversed(re.split("[:']", match["clock"]))))
    ]


def durations(text: str) -> list[int]:
    """The lengths of time that a text gives, in seconds."""
    if iso := _ISO_DURATION.fullmatch(text.lower()):
        return [sum(int(part or 0) * unit for part, unit in zip(iso.groups(), (3600, 60, 1), strict=True))]
    return [seconds for match in _MINUTES.finditer(plain(text)) for seconds in _seconds(match)]


def _minutes(seconds: int) -> int:
    return max((seconds + 30) // 60, 1)


def _read_duration(description: Description, own: list[tuple[str, Fact]], found: Physical) -> None:
    stated = description.all(Element.DURATION)
    by_source: dict[str, list[tuple[int, str]]] = {}
    for text, fact in own:
        bare = fact in stated and re.fullmatch(r"\d{1,4}", text)
        source = (
            "stated"
            if fact in stated and not any(e.surface in _PRINTED for e in fact.evidence)
            else fact.value
        )
        for seconds in [60 * int(text)] if bare else durations(text):
            by_source.setdefault(source, []).append((seconds, text))
    times = next(iter(by_source.values()), [])
    totals = [time for time in times if says("sound.total", time[1])]
    if len(times) != found.count:
        # In "CD 1, 45 min" the first figure is no length.
        times = totals[-1:] or (times[-found.count :] if len(times) > found.count else times[:1])
    found.minutes = [_minutes(seconds) for seconds, _ in times if seconds]
    found.approximate = any(says("sound.approximate", text) for _, text in times)
    tracks = [durations(part.duration) for part in description.parts]
    if not found.minutes and tracks and all(tracks):
        found.minutes = [_minutes(sum(track[0] for track in tracks))]


def _vinyl(description: Description) -> tuple[Worded, Fact] | None:
    for fact in description.clues(Element.CARRIER, Element.COLOUR, Element.NOTE, Element.SOUND):
        for clause in re.split(r"[;.] ", fact.value):
            mark = find("sound.vinyl", clause)
            coloured = fact in description.all(Element.COLOUR)
            near = clause[max(mark.start() - 12, 0) : mark.end() + 32] if mark else clause if coloured else ""
            if hit := vinyl_kinds().first(near):
                return hit.entry, fact
    return None


@cache
def _pages() -> re.Pattern[str]:
    return re.compile(rf"(?<![\d.,])(\d{{1,4}})[ -]?{alternatives('book.pages')}(?!\w)")


def _accompanying(extra: Extra, language: str) -> str:
    if not extra.kind:
        return extra.text
    mark = find(f"sound.{extra.kind}", extra.text)
    before = extra.text[: mark.start()].split() if mark else []
    count = (cardinal_value(before[-1]) if before else None) or 1
    details = []
    if extra.kind == "dvd":
        details += [f"{_minutes(seconds)} min" for seconds in durations(extra.text)[-1:]]
    elif pages := _pages().search(plain(extra.text)):
        details.append(f"{pages[1]} {term('pages', language)}")
        details += [f"{size[1]} cm" for size in [_CENTIMETRES.search(plain(extra.text), pages.end())] if size]
    name = sound_term(extra.kind + "s" * (count > 1), language)
    return f"{count} {name}" + (f" ({' ; '.join(details)})" if details else "")


def add_physical_description(sheet: Worksheet, physical: Physical) -> None:
    language, carrier, network = sheet.language, physical.carrier, sheet.profile.values.network_fields
    extent = f"{physical.count} {sound_term(carrier.unit + 's' * (physical.count > 1), language)}"
    extent += f" ({carrier.system})" if carrier.system else ""
    if physical.minutes:
        extent += (
            f" ({'ca. ' * physical.approximate}{' ; '.join(f'{length} min' for length in physical.minutes)})"
        )
    speed = (physical.speed or carrier.speed) if carrier.speed else 0
    channels = (
        f"{physical.channels}-rc"
        if physical.channels in ("mono", "stereo") and not network
        else physical.channels
    )
    details = [
        sound_term("speed", language, speed) if speed else "",
        sound_term("digital", language, physical.spars) if physical.spars and carrier.system else "",
        sound_term(channels, language) if channels else "",
        sound_term("multichannel", language) if physical.multichannel else "",
    ]
    size = (physical.size or carrier.size) if carrier.size else 0
    field = data_field(
        "300",
        "##",
        ("a", extent),
        ("b", ", ".join(filter(None, details))),
        ("c", f"{size} cm" if size else None),
        ("e", " + ".join(_accompanying(extra, language) for extra in physical.extras)),
    )
    assumed = carrier.speed and not (physical.speed and physical.size)
    doubt = "doubt.no-carrier" if not physical.known else "doubt.usual-disc" if assumed else None
    sheet.add(
        field,
        "sound:T300" if network else "rc:8.5",
        *physical.facts,
        *(e.fact for e in physical.extras),
        doubt=doubt,
    )
    _add_notes(sheet, physical)


def _add_notes(sheet: Worksheet, physical: Physical) -> None:
    language = sheet.language
    noted = [fact.value for fact in sheet.description.all(Element.NOTE)]
    if (booklet := lyrics_booklet(physical)) and not any(says("sound.lyrics", note) for note in noted):
        sheet.add(
            data_field("500", "##", ("a", sound_term("lyrics-booklet", language))), "sound:T500", booklet.fact
        )
    if physical.carrier.system == "CD-DA Extra":
        sheet.add(
            data_field("500", "##", ("a", sound_term("interactive-track", language))),
            "sound:T300",
            *physical.facts,
        )
    if physical.dolby:
        add_local_note(sheet, "597", sound_term("dolby", language), "sound:T597", physical.dolby)
    if physical.vinyl and physical.carrier.speed:
        kind, fact = physical.vinyl
        add_local_note(
            sheet, "597", sound_term("vinyl-kind", language, kind.name(language)), "sound:T597", fact
        )
        notes = sheet.description.facts.get(Element.NOTE, [])
        notes[:] = [note for note in notes if note is not fact or len(note.value.split()) > 4]


def lyrics_booklet(physical: Physical) -> Extra | None:
    return next((e for e in physical.extras if e.kind == "booklet" and says("sound.lyrics", e.text)), None)
