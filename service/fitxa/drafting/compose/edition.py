"""The edition statement, 250."""

import re
from functools import cache

from fitxa.description import Element
from fitxa.drafting.compose.languages import item_languages
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.capitals import is_shouted
from fitxa.language.numerals import ordinal_value
from fitxa.marc.fields import data_field
from fitxa.policy.data import Knowledge, load
from fitxa.text import capitalise, fold


class _Editions(Knowledge):
    abbreviations: dict[str, list[str]]
    ordinals: dict[str, dict[str, str]]
    languages: dict[str, list[str]]


@cache
def _editions() -> _Editions:
    return load("vocabularies/editions.yaml", _Editions)


def add_edition(sheet: Worksheet) -> None:
    if fact := sheet.description.first(Element.EDITION):
        main = item_languages(sheet.description).main
        language = main if main in _editions().ordinals else sheet.language
        sheet.add(data_field("250", "##", ("a", edition_statement(fact.value, language))), "rc:1.2.3B", fact)


def edition_statement(text: str, language: str) -> str:
    """The statement abbreviated, with its number in figures: "Segunda edición revisada" is "2ª ed. rev."."""
    tokens = re.sub(r"(?<=\d)\.? ?([ªº])", r"\1 ", text.lower() if is_shouted(text) else text).split()
    bare = [token.lower().strip(".,") for token in tokens]
    own = next((code for code, marks in _editions().languages.items() if set(marks) & set(bare)), language)
    language = language if (own, language) == ("spa", "glg") else own
    if len(tokens) == 1 and ordinal_value(tokens[0]):
        tokens.append("argit." if language == "baq" else "ed.")
    short = [_abbreviation(token, language) for token in tokens]
    for index, token in enumerate(tokens[:-1]):
        # "Versión 2" is no ordinal; only a number before the word for edition is.
        number = ordinal_value(token)
        if number and any(
            word.rstrip(",") in ("ed.", "éd.", "argit.", "Aufl.", "reimp.", "berrinp.")
            for word in short[index + 1 : index + 3]
        ):
            forms = _editions().ordinals[language]
            short[index] = forms.get(str(number), forms["default"]).format(number)
    return capitalise(" ".join(short))


def _abbreviation(token: str, language: str) -> str:
    key = fold(token)
    for short, words in _editions().abbreviations.items():
        if re.fullmatch("|".join(words), key):
            return ("éd." if short == "ed." and language == "fre" else short) + (
                "," if token.endswith(",") else ""
            )
    return token
