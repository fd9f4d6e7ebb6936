"""The notes of a recording: contents, performers, where it was made, and its other forms."""

import re
from dataclasses import replace
from itertools import groupby

from fitxa.description import Credit, Description, Element, Fact, Role
from fitxa.drafting.compose.access import display_name
from fitxa.drafting.compose.dates import YEAR
from fitxa.drafting.compose.languages import language_of
from fitxa.drafting.compose.sound.entries import Entries
from fitxa.drafting.compose.sound.programme import Programme, column_of
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.capitals import is_shouted, sentence_case
from fitxa.language.music import clauses, parse_work, same_name
from fitxa.marc.fields import data_field
from fitxa.policy.clues import find, is_just, opens_with, says, strip_clue
from fitxa.policy.sound import carriers, instruments, sound_term
from fitxa.policy.terms import CATALOGUING_LANGUAGES
from fitxa.text import capitalise, fold

_URL = re.compile(r"https?://[^\s<>\"]{3,300}[\w/]")


def add_tracks(sheet: Worksheet, programme: Programme) -> None:
    """505. A credit follows the last of its run of titles, and is left out when all have the main entry's."""
    parts = [part for part in sheet.description.parts if not part.is_work]
    if len(parts) < 2:
        return
    credits = {part.credit for part in parts}
    owners = [credit.name.value for credit in programme.composers + programme.performers]
    redundant = len(credits) == 1 and any(same_name(parts[0].credit, name) for name in owners)
    discs = [part.unit if not is_just("sound.side", part.unit) else "" for part in parts]
    together = ". ".join(part.title.value for part in parts[:30])
    # Shops and databases give every word of an English title a capital.
    headlines = sum(len(re.findall(r" [A-Z]", part.title.value)) for part in parts[:30]) > len(parts[:30]) / 2
    language = language_of(together, sheet.description) if headlines else ""
    if language == "eng" or (language and is_shouted(together)):
        parts = [
            replace(p, title=replace(p.title, value=sentence_case(p.title.value, language)))
            if not parse_work(p.title.value).is_identified
            else p
            for p in parts
        ]
    subfields = []
    for disc, on_disc in groupby(zip(discs, parts, strict=True), lambda pair: pair[0]):
        subfields.append(("g", disc if len(set(discs)) > 1 else ""))
        for credit, run in groupby((part for _, part in on_disc), lambda part: part.credit):
            subfields += [*(("t", part.title.value) for part in run), ("r", "" if redundant else credit)]
    sheet.add(data_field("505", "00", *subfields), "sound:T505", *(part.title for part in parts))


def _function(credit: Credit, language: str) -> str:
    """What a performer does, in the language of cataloguing where the item uses a foreign word for it."""
    function = credit.function
    if credit.role == Role.CONDUCTOR:
        function = function or column_of(credit)
        own = is_just("sound.conductor-word", function) and (fold(function).startswith("zuz")) == (
            language == "baq"
        )
        return function.lower() if own else sound_term("conductor", language)
    words = []
    for word in re.split(r"(, | y | eta | and | & | et | i )", function):
        hit = instruments().first(word)
        foreign = hit and (hit.start, hit.end) == (0, len(word)) and is_just("sound.foreign-instrument", word)
        words.append(hit.entry.name(language) if hit and foreign else word)
    joined = "".join(words)
    if joined != function:
        joined = re.sub(r" (?:and|&|et) ", {"baq": " eta ", "cat": " i "}.get(language, " y "), joined)
    return "" if credit.kind != "person" else joined[:1].lower() + joined[1:]


def add_performers(sheet: Worksheet, programme: Programme, entries: Entries) -> None:
    """511, for those whom 245 $c does not name: commas within one function and semicolons between two."""
    description = sheet.description
    stated = fold(" ".join(value for field in sheet.fields("245") for value in field.get_subfields("c")))

    def unnamed(credits: list[Credit]) -> list[Credit]:
        return [
            c
            for c in credits
            if c not in entries.stated and (c.role == Role.MEMBER or fold(display_name(c)) not in stated)
        ]

    if narrators := unnamed(description.credited(Role.NARRATOR)):
        names = ", ".join(map(display_name, narrators))
        note = sound_term("narrators" if len(narrators) > 1 else "narrator", sheet.language, names)
        label = narrators[0].function or column_of(narrators[0])
        if is_just(f"sound.narrator-{sheet.language}", label):
            note = f"{label.capitalize()}: {names}"
        sheet.add(data_field("511", "0#", ("a", note)), "sound:T511", *(credit.name for credit in narrators))
    playing = unnamed([c for c in description.credits if c.role == Role.MEMBER or c in programme.performers])
    if sum(credit.role == Role.CONDUCTOR for credit in playing) == 1:
        playing.sort(key=lambda credit: credit.role == Role.CONDUCTOR)
    groups = []
    for function, run in groupby(
        playing, lambda credit: (_function(credit, sheet.language), _sort_of(credit))
    ):
        groups.append(", ".join([*map(display_name, run), *filter(None, function[:1])]))
    if groups:
        sheet.add(
            data_field("511", "1#", ("a", " ; ".join(groups))), "sound:T511", *(c.name for c in playing)
        )


def _sort_of(credit: Credit) -> str:
    """A choir and an orchestra do different things, though neither has its function spelt out."""
    hit = instruments().first(credit.name.value) if credit.kind != "person" else None
    return hit.entry.family if hit else credit.kind


def recording_facts(description: Description) -> list[Fact]:
    """When and where it was recorded: as stated, and as the remarks tell it."""
    told = [
        replace(fact, value=clause)
        for fact in description.all(Element.REMARK)
        for clause in clauses(fact.value)
        if says("sound.recorded", clause) and YEAR.search(clause)
    ]
    return description.all(Element.RECORDING) + told


def add_recording(sheet: Worksheet) -> None:
    """518: the sources' own sentences in the language of cataloguing, or else one made from the first fact."""
    facts = recording_facts(sheet.description)
    worded = [fact for fact in facts if _is_in(fact.value, sheet.language) and ":" not in fact.value[:24]]
    stated = [fact for fact in worded if fact in sheet.description.all(Element.RECORDING)]
    notes: list[tuple[Fact, str, str | None]] = [(fact, fact.value, None) for fact in stated or worded[:1]]
    if facts and not notes:
        notes = [(facts[0], *_recording_note(facts[0].value, sheet.language))]
    for fact, text, doubt in notes:
        if text:
            sheet.add(
                data_field("518", "##", ("a", capitalise(text.rstrip(".")))), "sound:T518", fact, doubt=doubt
            )


def _recording_note(text: str, language: str) -> tuple[str, str | None]:
    """The note for a bare place or date, or for a sentence in another language, with any doubt."""
    if (
        any(_is_in(text, other) for other in CATALOGUING_LANGUAGES)
        and len(text.split()) > 3
        and ":" not in text
    ):
        # Half a translation would read worse than the item's own words.
        return text, "doubt.note-wording"
    mark, live = find("sound.recorded", text), says("sound.live", text)
    rest = strip_clue("sound.live", text[mark.end() :] if mark and mark.start() < 12 else text).strip(":,. ")
    while leading := opens_with("sound.at", rest):
        rest = rest[leading.end() :].lstrip(":,. ")
    if not rest:
        return sound_term("live", language) if live else "", None
    where = _inessive(rest) if language == "baq" else rest
    doubt = None if YEAR.fullmatch(rest) else "doubt.note-wording"
    return sound_term("recorded-live" if live else "recorded", language, where), doubt


def _is_in(note: str, language: str) -> bool:
    return says(f"sound.recorded-{language}", note)


def _inessive(text: str) -> str:
    """Basque for "in" a place or a year: "Elkar estudioan", "1968an", "2005ean"."""
    if year := re.search(r"\d{4}$", text):
        last = int(year[0]) % 100
        ends_in_consonant = last % 20 in (1, 5, 10, 15) or (last == 0 and year[0] != "2000")
        return text + ("ean" if ends_in_consonant else "n" if last % 20 == 11 or last == 0 else "an")
    return text + ("n" if text[-1].lower() in "aeiou" else "en")


def add_links(sheet: Worksheet) -> None:
    """The recording's other forms with their notes, its host and companion, and its licence."""
    description, language = sheet.description, sheet.language
    remarks = [
        replace(fact, value=clause)
        for fact in description.all(Element.REMARK)
        for clause in clauses(fact.value)
    ]
    title = next((field.get("a") for field in sheet.fields("245")), "")
    urls = description.all(Element.URL) or [
        replace(fact, value=url)
        for fact in remarks
        if says("sound.online", fact.value)
        for url in _URL.findall(fact.value)
    ]
    if urls:
        sheet.add(data_field("530", "##", ("a", sound_term("on-internet", language))), "sound:T530", *urls)
    for fact in urls:
        address = fact.value if "://" in fact.value else f"https://{fact.value}"
        sheet.add(
            data_field("856", "41", ("u", address), ("y", sound_term("internet-link", language))),
            "sound:T856",
            fact,
        )
    others = description.all(Element.OTHER_FORM) + [
        fact for fact in remarks if says("sound.also-available", fact.value)
    ]
    found = {
        hit.entry.unit + hit.entry.system: (hit, fact)
        for fact in others
        for hit in carriers().find(fact.value)
    }
    for hit, fact in found.values():
        carrier = hit.entry
        if carrier.unit in ("disc", "cassette"):
            key = "on-cassette" if carrier.unit == "cassette" else "on-cd" if carrier.system else "on-disc"
            name = capitalise(sound_term(carrier.unit, language)) + (
                f" {carrier.system}" if carrier.system else ""
            )
            sheet.add(data_field("530", "##", ("a", sound_term(key, language))), "sound:T530", fact)
            sheet.add(data_field("776", "0#", ("t", f"{title} ({name})")), "sound:T776", fact)
    issn = description.first(Element.ISSN)
    for tag, element in (("773", Element.HOST), ("777", Element.ISSUED_WITH)):
        for fact in description.all(element):
            where = description.first(Element.HOST_LOCATION) if tag == "773" else None
            field = data_field(
                tag,
                "0#",
                ("t", fact.value),
                ("g", where.value if where else None),
                ("x", issn.value if issn else None),
            )
            sheet.add(field, f"sound:T{tag}", fact, where, issn)
    licences = description.all(Element.LICENCE) or [
        fact for fact in remarks if says("sound.creative-commons", fact.value)
    ]
    for fact in licences[:1]:
        worded = says("sound.licence", fact.value) and fact not in remarks and len(fact.value.split()) > 3
        generic = says("sound.creative-commons", fact.value) and not worded
        note = sound_term("creative-commons", language) if generic else capitalise(fact.value)
        sheet.add(data_field("540", "##", ("a", note)), "sound:T540", fact)
