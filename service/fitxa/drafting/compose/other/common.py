"""The areas that these materials describe alike."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from fitxa.description import Description, Element, Fact, Role, evidence_of
from fitxa.drafting.compose.access import (
    MOST_NAMED,
    add_added_entries,
    add_authors,
    add_main_entry,
    within_rule_of_three,
)
from fitxa.drafting.compose.dates import publication_date
from fitxa.drafting.compose.edition import add_edition
from fitxa.drafting.compose.extent import measures
from fitxa.drafting.compose.languages import add_languages
from fitxa.drafting.compose.notes import add_contents, add_notes
from fitxa.drafting.compose.numbers import add_isbns, add_legal_deposit
from fitxa.drafting.compose.publication import add_publication
from fitxa.drafting.compose.responsibility import responsibility
from fitxa.drafting.compose.series import add_series
from fitxa.drafting.compose.subjects import add_class_numbers, add_subjects
from fitxa.drafting.compose.title import add_title
from fitxa.drafting.worksheet import Worksheet
from fitxa.identifiers import digits, is_isbn
from fitxa.language.counts import unit_count
from fitxa.marc.fields import control_field, data_field
from fitxa.policy.clues import find, says
from fitxa.policy.other_materials import Form, phrase, vocabulary
from fitxa.policy.wordings import named

_TELLING = (Element.CARRIER, Element.MUSIC_FORMAT, Element.EXTENT, Element.GENRE)


@dataclass(frozen=True, slots=True)
class Units:
    """The specific designation of an item, and how many there are."""

    key: str
    form: Form
    count: int
    fact: Fact

    def written(self, language: str) -> str:
        return f"{self.count} {self.form.named(self.count, language)}"


def units_of(sheet: Worksheet) -> Units:
    """The form that the description names first; failing that the material's usual one, with a doubt."""
    forms = vocabulary().forms[sheet.material]
    for fact in sheet.description.clues(*_TELLING):
        if found := named(f"other.{sheet.material}-", forms, fact.value):
            key = found[0][0]
            count = max(unit_count(fact.value, *match.span()) for own, match in found if own == key)
            return Units(key, forms[key], count, fact)
    key = next(iter(forms))
    return Units(key, forms[key], 1, Fact("", doubt="doubt.carrier"))


def saying(description: Description, name: str, *elements: Element) -> Fact | None:
    """The first of these facts, of those on the carrier or of the remarks, in which the clue matches."""
    return next(
        (fact for fact in description.clues(*elements, *_TELLING) if says(f"other.{name}", fact.value)), None
    )


def add_names_and_title(
    sheet: Worksheet, creators: Sequence[Role], others: Sequence[Role], rule: str
) -> None:
    """The first of up to three creators is the main entry; those who are credited as authors rank last."""
    description = sheet.description
    makers = next(filter(None, map(description.credited, creators)), [])
    if makers:
        if len(makers) <= MOST_NAMED and not description.has_unnamed_authors:
            add_main_entry(sheet, makers[0], rule)
        add_added_entries(
            sheet, within_rule_of_three(description.credited(*creators, Role.AUTHOR, *others)), rule
        )
    else:
        add_authors(sheet, others)
    add_title(sheet, responsibility(sheet, description.credited(*creators, Role.AUTHOR, *others)))


def add_common_areas(sheet: Worksheet) -> None:
    """Numbers, languages, edition, series, notes and subjects."""
    add_legal_deposit(sheet)
    add_isbns(sheet)
    # Printed music has the ISMN's barcode, which is no second number.
    ismns = {
        digits(re.sub(r"(?i)^\W*(?:ismn\W*)?m", "9790", fact.value)): fact
        for fact in sheet.description.all(Element.ISMN)
    }
    for number, fact in (
        {digits(fact.value): fact for fact in sheet.description.all(Element.EAN)} | ismns
    ).items():
        kind = "2" if number.startswith("9790") else "1" if len(number) == 12 else "3"
        if number and not is_isbn(number):
            sheet.add(data_field("024", f"{kind}#", ("a", number)), "marc21:024", fact)
    add_languages(sheet)
    add_class_numbers(sheet)
    add_edition(sheet)
    add_series(sheet)
    add_notes(sheet)
    add_contents(sheet)
    add_subjects(sheet)


def add_imprint(sheet: Worksheet, unpublished_rule: str, *, unpublished: bool = False) -> None:
    """260. What was never published has only its date."""
    description = sheet.description
    if (unpublished or saying(description, "unpublished")) and not description.first(Element.PUBLISHER):
        date = publication_date(sheet)
        sheet.add(data_field("260", "##", ("c", date.text)), unpublished_rule, date.fact)
    else:
        add_publication(sheet)


def add_carrier_codes(sheet: Worksheet, data: str, *facts: Fact | None) -> None:
    sheet.add(control_field("007", data), "marc21:007", *facts, origin="rule")


def add_extent(
    sheet: Worksheet,
    rule: str,
    extent: Fact,
    details: Sequence[Fact | None],
    size: Fact | None,
    *,
    doubt: str | None = None,
    accompanying: Fact | None = None,
) -> None:
    """300. A size whose value is empty is one that the rules leave out."""
    accompanying = accompanying or sheet.description.first(Element.ACCOMPANYING)
    field = data_field(
        "300",
        "##",
        ("a", extent.value),
        ("b", ", ".join(fact.value for fact in details if fact and fact.value)),
        ("c", size.value if size else None),
        ("e", accompanying.value if accompanying else None),
    )
    sheet.add(
        field,
        rule,
        extent,
        *details,
        size,
        accompanying,
        doubt=extent.doubt or doubt or (None if size else "doubt.no-size"),
    )


def worded_as(sheet: Worksheet, key: str, fact: Fact | None) -> Fact | None:
    """A word of the vocabulary, resting on this fact; nothing without one."""
    return fact and Fact(phrase(key, sheet.language), fact.evidence)


def first_worded(sheet: Worksheet, prefix: str) -> Fact | None:
    """The first of the vocabulary's words with this prefix that the description names."""
    keys = [key for key in vocabulary().words if key.startswith(prefix)]
    return next(filter(None, (worded_as(sheet, key, saying(sheet.description, key)) for key in keys)), None)


def _sides(text: str, is_size: bool) -> str:
    found = measures(Description("", facts={Element.DIMENSIONS if is_size else Element.REMARK: [Fact(text)]}))
    return f"{' x '.join(map(str, found[0]))} cm" if found else ""


def sheet_size(sheet: Worksheet) -> Fact | None:
    """Height by width of something flat, then its size when folded (rc 4.5.5C, 5.5.5B)."""
    description = sheet.description
    whole = folded = ""
    used = []
    for fact in description.clues(Element.DIMENSIONS, Element.EXTENT, Element.CARRIER):
        mark = find("other.folded", fact.value)
        before, after = (fact.value[: mark.start()], fact.value[mark.end() :]) if mark else (fact.value, "")
        own = fact in description.all(Element.DIMENSIONS)
        sizes = (whole or _sides(before, own), folded or _sides(after, own))
        used += [fact] if sizes != (whole, folded) else []
        whole, folded = sizes
    text = ", ".join(filter(None, [whole, folded and phrase("folded", sheet.language, folded)]))
    return Fact(text, evidence_of(used)) if text else None
