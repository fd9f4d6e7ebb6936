"""The notes of a computer file."""

import re

from fitxa.description import Element, Fact
from fitxa.drafting.compose.computer.carrier import Medium
from fitxa.drafting.compose.computer.citing import cited
from fitxa.drafting.compose.computer.kind import Kind
from fitxa.drafting.compose.notes import add_local_note
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.numerals import cardinal_value
from fitxa.language.publishers import without_legal_form
from fitxa.marc.fields import data_field
from fitxa.policy.clues import find, is_just, opens_with, says, strip_clue
from fitxa.policy.computer import computer_terms, file_types, platforms, word
from fitxa.policy.computer_wordings import MACHINE, in_manual_order, requirement_rank
from fitxa.policy.wordings import worded
from fitxa.text import capitalise

_AREA_THREE = {"b": "area-program", "g": "area-program", "i": "area-both"}
_SURFACE_SOURCES = {
    "screen": "screen",
    "title_page": "screen",
    "label": "label",
    "front": "cover",
    "page": "cover",
    "spine": "cover",
}


def add_file_notes(sheet: Worksheet, kind: Kind, medium: Medium | None) -> None:
    _add_players(sheet)
    _add_contents(sheet)
    _add_file_type(sheet, kind)
    _add_sponsors(sheet)
    _add_requirements(sheet, kind)
    if medium is None:
        _add_access(sheet)
    _add_licence(sheet)
    _add_title_source(sheet, medium)


def _add_players(sheet: Worksheet) -> None:
    own = sheet.description.all(Element.PLAYERS)
    for fact in sheet.description.clues(Element.PLAYERS):
        match = find("computer.players", fact.value)
        text = match[0] if match else fact.value if fact in own else ""
        counts = [count for token in re.findall(r"\d+|[^\W\d]+", text) if (count := cardinal_value(token))][
            :2
        ]
        if counts or match:
            counts = [1, *counts] if len(counts) == 1 and says("computer.up-to", text) else counts or [1]
            span = "-".join(map(str, dict.fromkeys(counts)))
            note = word("player" if span == "1" else "players", sheet.language).format(span)
            sheet.add(data_field("500", "##", ("a", note)), cited(sheet, "500"), fact)
            return


def _add_contents(sheet: Worksheet) -> None:
    parts = sheet.description.parts
    if len(parts) > 1:
        subfields = []
        for previous, part in zip([None, *parts], parts, strict=False):
            unit = "" if previous and previous.unit == part.unit else part.unit
            subfields += [("g", unit), ("t", part.title.value), ("r", part.credit)]
        sheet.add(data_field("505", "00", *subfields), cited(sheet, "505"), *(part.title for part in parts))


def _add_file_type(sheet: Worksheet, kind: Kind) -> None:
    # Which genre it is may be in doubt when its being a game is not.
    facts = [Fact(fact.value, fact.evidence) for fact in kind.facts] if kind.is_game else kind.facts
    note = worded(file_types()[kind.file_type], sheet.language)
    sheet.add(data_field("516", "##", ("a", note)), cited(sheet, "516"), *facts)
    if sheet.profile.follows("rc") and not sheet.profile.values.network_fields:
        area = word(_AREA_THREE.get(kind.file_type, "area-data"), sheet.language)
        sheet.add(data_field("256", "##", ("a", area)), "rc:11.3.3", *facts)


def _add_sponsors(sheet: Worksheet) -> None:
    if facts := sheet.description.all(Element.SPONSOR):
        names = [without_legal_form(name.strip()) for fact in facts for name in fact.value.split(";")]
        sheet.add(
            data_field("536", "##", ("a", " ; ".join(filter(None, names)))), cited(sheet, "536"), *facts
        )


def _add_system_note(sheet: Worksheet, indicator: str, wording: str, text: str, *facts: Fact | None) -> None:
    """The network's indicator stands for the opening words that other libraries write."""
    if not sheet.profile.values.network_fields:
        indicator, text = "#", word(wording, sheet.language).format(text)
    sheet.add(data_field("538", f"#{indicator}", ("a", text)), cited(sheet, "538"), *facts)


def _items(text: str) -> list[str]:
    """The single requirements of a list, without their labels."""
    label = opens_with("computer.requirements", text)
    text = (
        text[label.end() :].lstrip(" :") if label and text[label.end() :].lstrip().startswith(":") else text
    )
    items = re.split(r" ?[;·•|] ?", text)
    if len(items) == 1 and len({requirement_rank(part) for part in text.split(", ")} - {None}) > 1:
        items = text.split(", ")
    labelled = [item.partition(": ") for item in items]
    return [
        (rest if rest and is_just("computer.component", label) else label + colon + rest).strip(" .-")
        for label, colon, rest in labelled
    ]


def _add_requirements(sheet: Worksheet, kind: Kind) -> None:
    stated = sheet.description.all(Element.REQUIREMENTS)
    items = list(dict.fromkeys(item for fact in stated for item in _items(fact.value) if item))
    named = sheet.description.all(Element.PLATFORM)
    if all(requirement_rank(item) != MACHINE or says("computer.processor", item) for item in items):
        # A console is named as the item names it, unless the manual fixes the form.
        fixed = [platforms()[key].system for key in kind.platforms if platforms()[key].system]
        implied = [platforms()[key].name for key in kind.platforms if platforms()[key].console]
        machines = fixed or [fact.value for fact in named] or implied
        items = [name for name in machines if not any(name in item for item in items)] + items
    if items:
        text = capitalise("; ".join(in_manual_order(items)))
        _add_system_note(sheet, "1", "requirements", text, *stated, *(named or kind.platforms.values()))


def _add_access(sheet: Worksheet) -> None:
    """The mode stated, unless it only says that the file is online; 856 notes any restriction."""
    stated = sheet.description.first(Element.ACCESS_MODE)
    mode = strip_clue("computer.restricted", stated.value).strip(" ,;()") if stated else ""
    vague = says("computer.remote", mode) and not is_just("computer.word-internet", mode)
    text = word("web", sheet.language) if vague or not mode or "://" in mode else capitalise(mode)
    _add_system_note(
        sheet, "2", "access", text, stated or sheet.description.first(Element.URL, Element.CARRIER)
    )


def _add_licence(sheet: Worksheet) -> None:
    own = sheet.description.all(Element.LICENCE)
    for fact in sheet.description.clues(Element.LICENCE):
        commons = says("computer.creative-commons", fact.value)
        if commons or fact in own:
            note = word("creative-commons", sheet.language) if commons else capitalise(fact.value)
            sheet.add(data_field("540", "##", ("a", note)), cited(sheet, "540"), fact)
            return


def _title_source(sheet: Worksheet, medium: Medium | None) -> tuple[str, Fact] | None:
    """The source stated, else the surface that the title was read from."""
    description, sources = sheet.description, computer_terms().sources
    stated = description.first(Element.TITLE_SOURCE)
    title = description.first(Element.TITLE)
    surfaces = [evidence.surface for evidence in title.evidence] if title else []
    read = next((surface for surface in surfaces if surface in _SURFACE_SOURCES), None)
    if stated:
        key = next((key for key in sources if says(f"computer.source-{key}", stated.value)), "")
        return key, stated
    if read and title:
        return _SURFACE_SOURCES[read] if medium else "screen", Fact(read, title.evidence)
    return None


def _add_title_source(sheet: Worksheet, medium: Medium | None) -> None:
    """The network notes any source but the chief one, the title screen; rc 11.1.3A notes that too."""
    found = _title_source(sheet, medium)
    if found is None or (found[0] == "screen" and sheet.profile.values.network_fields):
        return
    key, fact = found
    if key:
        key = medium.carrier.label if key == "label" and medium else key
        note = worded(computer_terms().sources[key], sheet.language)
    else:
        note = word("title-from", sheet.language).format(fact.value)
        fact = Fact(fact.value, fact.evidence, "doubt.title-source")
    add_local_note(sheet, "594", note, "computer:T594", fact)
