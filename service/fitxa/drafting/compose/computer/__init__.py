"""A computer file: a game, program or multimedia work (the network's manual, and rc chapter 11)."""

import re

from fitxa.description import Description, Element, Role
from fitxa.drafting.compose.access import add_authors
from fitxa.drafting.compose.coded import add_fixed_field
from fitxa.drafting.compose.computer.audience import add_audience, audience_of
from fitxa.drafting.compose.computer.carrier import add_physical_description, medium_of
from fitxa.drafting.compose.computer.ebook import compose_ebook, is_ebook
from fitxa.drafting.compose.computer.genre import add_classes, add_genres
from fitxa.drafting.compose.computer.kind import Kind, kind_of
from fitxa.drafting.compose.computer.links import add_links
from fitxa.drafting.compose.computer.notes import add_file_notes
from fitxa.drafting.compose.edition import add_edition
from fitxa.drafting.compose.languages import add_languages, item_languages
from fitxa.drafting.compose.notes import add_notes
from fitxa.drafting.compose.numbers import add_isbns, add_legal_deposit
from fitxa.drafting.compose.publication import add_publication
from fitxa.drafting.compose.responsibility import responsibility
from fitxa.drafting.compose.series import add_series
from fitxa.drafting.compose.subjects import add_subjects
from fitxa.drafting.compose.title import add_title
from fitxa.drafting.worksheet import Worksheet
from fitxa.intake.reading.computer.remarks import read_remarks
from fitxa.marc.fields import MAIN_ENTRY_TAGS, data_field
from fitxa.policy.clues import says
from fitxa.policy.computer import word

_VERSION = re.compile(r"\d+(?:\.\w+)+")
_SECONDARY_ROLES = (
    Role.DEVELOPER,
    Role.DIRECTOR,
    Role.SCREENWRITER,
    Role.EDITOR,
    Role.ADAPTER,
    Role.ILLUSTRATOR,
    Role.PHOTOGRAPHER,
    Role.TRANSLATOR,
    Role.COMPOSER,
    Role.CONTRIBUTOR,
)


def compose(sheet: Worksheet) -> None:
    description = sheet.description
    read_remarks(description)
    if is_ebook(description):
        compose_ebook(sheet)
        return
    kind = kind_of(description)
    medium, audience = medium_of(description, kind), audience_of(sheet, kind)
    sheet.set_type("m")
    codes = f"    {audience.code}{'q' if medium else 'o'}  {kind.file_type} {'o' if _is_official(description) else ' '}"
    add_fixed_field(sheet, codes, audience.fact, *kind.facts)
    add_legal_deposit(sheet)
    add_isbns(sheet)
    _add_nipo(sheet)
    add_languages(sheet)
    add_classes(sheet, kind)
    add_authors(sheet, _SECONDARY_ROLES)
    add_title(sheet, responsibility(sheet, description.credited(Role.AUTHOR, *_SECONDARY_ROLES)))
    _add_program_title(sheet, kind)
    _add_version(sheet)
    add_publication(sheet)
    add_physical_description(sheet, kind, medium)
    add_series(sheet)
    add_file_notes(sheet, kind, medium)
    add_notes(sheet)
    add_audience(sheet, audience)
    add_subjects(sheet)
    add_genres(sheet, kind)
    add_links(sheet, is_remote=medium is None)


def _is_official(description: Description) -> bool:
    by_government = any(says("computer.official", fact.value) for fact in description.all(Element.PUBLISHER))
    stated = any(
        says("computer.official-publication", fact.value) for fact in description.all(Element.REMARK)
    )
    return by_government or stated or description.first(Element.NIPO) is not None


def _add_nipo(sheet: Worksheet) -> None:
    for fact in sheet.description.all(Element.NIPO):
        number = re.sub(r"(?i)^(?:nipo|aoiz)\W*", "", fact.value)
        sheet.add(data_field("024", "7#", ("a", number), ("2", "Nipo")), "computer:T024", fact)


def _add_version(sheet: Worksheet) -> None:
    """A bare "6.1" is a version; anything worded is an edition statement like any other."""
    fact = sheet.description.first(Element.EDITION)
    cell = fact.evidence[0].text if fact and fact.evidence else ""
    number = next(filter(_VERSION.fullmatch, (fact.value, cell)), None) if fact else None
    if number:
        statement = word("version", item_languages(sheet.description).main).format(number)
        sheet.add(data_field("250", "##", ("a", statement)), "computer:T250", fact)
    else:
        add_edition(sheet)


def _add_program_title(sheet: Worksheet, kind: Kind) -> None:
    """130 for an item that holds one program and nothing else, unless it is entered under its author."""
    description = sheet.description
    if not sheet.profile.values.network_fields or sheet.fields(*MAIN_ENTRY_TAGS) or kind.file_type != "b":
        return
    about = description.clues(Element.GENRE, Element.NOTE)
    stated = next((fact for fact in about if says("computer.one-program", fact.value)), None)
    several = any(
        says("computer.many-programs", fact.value) for fact in about + description.all(Element.SUBTITLE)
    )
    # A file with contents or a subject is more than a program, whatever its version.
    is_more = several or description.parts or description.first(Element.SUBJECT)
    version = None if is_more else description.first(Element.EDITION)
    if (stated or version) and (source := description.first(Element.TITLE)):
        title = sheet.fields("245")[0]
        # One heading gathers all of a program's versions.
        name = re.sub(rf" v?{_VERSION.pattern}$", "", title["a"])
        heading = f"{name} ({word('qualifier', sheet.language)})"
        field = data_field("130", f"{title.indicator2}#", ("a", heading))
        sheet.add(
            field, "computer:T130", source, stated or version, doubt=None if stated else "doubt.one-program"
        )
        title.indicator1 = "1"
