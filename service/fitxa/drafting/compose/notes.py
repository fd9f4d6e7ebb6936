"""Notes that any material can have."""

from fitxa.description import Element, Fact
from fitxa.drafting.worksheet import Worksheet
from fitxa.marc.fields import data_field
from fitxa.text import capitalise

_NOTES = (
    (Element.NOTE, "500", "##", "rc:1.7"),
    (Element.BIBLIOGRAPHY, "504", "##", "rc:1.7"),
    (Element.SUMMARY, "520", "##", "rc:1.7"),
    (Element.AWARD, "586", "8#", "rc:1.7"),
)


def add_local_note(sheet: Worksheet, tag: str, text: str, rule: str, *facts: Fact | None) -> None:
    """A note in one of the network's 59X fields, or in 500 for a library outside it."""
    local = sheet.profile.values.network_fields
    sheet.add(data_field(tag if local else "500", "##", ("a", text)), rule if local else "rc:1.7", *facts)


def add_notes(sheet: Worksheet) -> None:
    """General notes, bibliography, summary and awards, as given."""
    for element, tag, indicators, rule in _NOTES:
        for fact in sheet.description.all(element):
            sheet.add(data_field(tag, indicators, ("a", capitalise(fact.value))), rule, fact)


def add_contents(sheet: Worksheet) -> None:
    """505, from the titles of the parts."""
    parts = sheet.description.parts
    if len(parts) > 1:
        subfields = [pair for part in parts for pair in (("t", part.title.value), ("r", part.credit))]
        sheet.add(data_field("505", "00", *subfields), "rc:1.7", *(part.title for part in parts))
