"""The series statement and its added entry: 490 and 830."""

import re
from itertools import zip_longest

from fitxa.description import Element
from fitxa.drafting.compose.languages import language_of
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.capitals import sentence_case
from fitxa.language.grammar import nonfiling_count
from fitxa.language.series import series_number, split_series
from fitxa.marc.fields import data_field


def add_series(sheet: Worksheet) -> None:
    description = sheet.description
    facts = description.all(Element.SERIES)
    numbers, issns = description.all(Element.SERIES_NUMBER), description.all(Element.SERIES_ISSN)
    subseries = description.all(Element.SUBSERIES)
    for fact, number, issn, part in zip_longest(
        facts, numbers[: len(facts)], issns[: len(facts)], subseries[: len(facts)]
    ):
        title, own_number = split_series(fact.value, numbered=number is None)
        language = language_of(title, description)
        title = sentence_case(title, language)
        section = sentence_case(part.value, language) if part else ""
        statement = data_field(
            "490",
            "1#",
            ("a", f"{title}. {section}" if section else title),
            ("x", re.sub(r"(?i)^issn:? ?", "", issn.value) if issn else None),
            ("v", series_number(number.value) if number else own_number),
        )
        sheet.add(statement, "rc:1.6", fact, part, number, issn)
        traced = data_field("830", f"#{nonfiling_count(title, language)}", ("a", title), ("p", section))
        sheet.add(traced, sheet.network_rule("T830"), fact, part)
