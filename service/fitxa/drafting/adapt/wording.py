"""The cataloguer's own words in a copied record, abbreviated and in the language of cataloguing."""

import re
from fractions import Fraction
from functools import cache, partial

from fitxa.drafting.adapt.source import SourceRecord, rewrite
from fitxa.drafting.compose.languages import item_languages
from fitxa.language.editions import edition_statement
from fitxa.language.extent import extent_wordings, reword_extent
from fitxa.policy.clues import alternatives, find, says
from fitxa.policy.profiles import Values
from fitxa.policy.terms import term

_INCHES = re.compile(r"(?<![\d/.,])(\d{1,2})(?: ([1-7]/[248]))? (?:in\b\.?|inch(?:es)?|pulgadas)")
_DATE_LABELS = (
    (re.compile(r"^(?:©|c|copyright |cop\. ?)(?=\d{4})"), "copyright-date"),
    (re.compile(r"^(?:℗|p) ?(?=\d{4})"), "phonogram-date"),
    (re.compile(r"^(?:D\.? ?L|L\.? ?G)\.? ?(?=\d{4})"), "legal-deposit-date"),
)
# Those whose edition statements Fitxa can abbreviate.
_EDITION_LANGUAGES = ("spa", "baq", "cat", "glg", "eng", "fre")


def reword(source: SourceRecord) -> None:
    sheet = source.sheet
    language = sheet.language
    for entry in source.entries("300"):
        if source.is_ours and source.language == language:
            continue
        rewrite(entry.field, "abce", partial(_extent, language=language))
        if source.language not in ("", language) and _has_unknown_words(entry.field.value(), language):
            entry.doubt = "doubt.copy-language"
    for entry in source.entries("260"):
        rewrite(entry.field, "abc", partial(_imprint, language=language, values=sheet.profile.values))
    for entry in source.entries("245"):
        rewrite(entry.field, "c", _others)
    main = item_languages(sheet.description).main
    for entry in source.entries("250"):
        if main in _EDITION_LANGUAGES and not re.search(r"\w\.|\[", entry.field.get("a") or ""):
            rewrite(entry.field, "a", partial(edition_statement, language=main))


@cache
def _unnumbered() -> re.Pattern[str]:
    return re.compile(
        rf"(?<!\d)(\d{{1,5}}) (?:{alternatives('copy.unnumbered')} (\w+)|(\w+) {alternatives('copy.unnumbered')})"
    )


def _extent(text: str, language: str) -> str:
    text = _unnumbered().sub(lambda found: f"[{found[1]}] {found[2] or found[3]}", text)
    text = _INCHES.sub(
        lambda found: f"{round((int(found[1]) + Fraction(found[2] or 0)) * Fraction('2.54'))} cm", text
    )
    return reword_extent(text, language)


def _has_unknown_words(text: str, language: str) -> bool:
    known = {word for wording in extent_wordings() for word in re.findall(r"\w+", getattr(wording, language))}
    return any(
        word not in known | {"digital", "mono"}
        for word in re.findall(r"[^\W\dA-Z]{4,}", text)
        if word.strip("ivxlc")
    )


def _imprint(text: str, language: str, values: Values) -> str:
    unknown = {
        "place": values.unknown_place,
        "publisher": values.unknown_publisher,
        "date": term("unknown-date", language),
    }
    for what, replacement in unknown.items():
        if says(f"copy.no-{what}", text):
            return replacement
    for label, key in _DATE_LABELS:
        if found := label.match(text):
            return term(key, language).format(text[found.end() :])
    return text


def _others(text: str) -> str:
    """RDA's "[and four others]"."""
    found = find("copy.others", text)
    return f"{text[: found.start()].rstrip(' .')} ... [et al.]{text[found.end() :]}" if found else text
