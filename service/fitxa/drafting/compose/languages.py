"""The item's languages: the language of cataloguing, 041 and its notes."""

import re
from dataclasses import dataclass
from functools import lru_cache

from fitxa.description import Description, Element, Fact
from fitxa.drafting.compose.notes import add_local_note
from fitxa.drafting.worksheet import Worksheet
from fitxa.errors import SettingsError
from fitxa.language.codes import language_code, language_list, named_languages, translation_note
from fitxa.language.detect import detect_language
from fitxa.marc.fields import data_field
from fitxa.policy.clues import says
from fitxa.policy.profiles import Profile
from fitxa.policy.terms import CATALOGUING_LANGUAGES, term

_MOST_LANGUAGES = 6


@dataclass(frozen=True, slots=True)
class ItemLanguages:
    text: list[str]  # the main one first
    original: list[str]
    facts: list[Fact]

    @property
    def main(self) -> str:
        return self.text[0] if self.text else "und"


def item_languages(description: Description) -> ItemLanguages:
    facts, originals = description.all(Element.LANGUAGE), description.all(Element.ORIGINAL_LANGUAGE)
    codes = _codes(facts)
    if len(codes) > 1:
        clauses = [
            clause
            for fact in description.clues(Element.LANGUAGE)
            for clause in re.split(r"[;,.]", fact.value)
        ]
        marked = [
            code
            for clause in clauses
            if says("language.main", clause)
            for code in named_languages(clause)[:1]
        ]
        if marked and marked[0] in codes:
            codes.sort(key=lambda code: code != marked[0])
        elif any(says("language.equal", clause) for clause in clauses) or description.first(
            Element.PARALLEL_TITLE
        ):
            codes.sort()
    original = [code for code in _codes(originals) if [code] != codes]
    return ItemLanguages(codes, original, facts + originals)


def _codes(facts: list[Fact]) -> list[str]:
    return list(dict.fromkeys(code for fact in facts for code in named_languages(fact.value)))


def language_of(text: str, description: Description) -> str:
    """The language of a title or statement: the item's, unless its words say otherwise."""
    return _language_of(text, tuple(item_languages(description).text))


@lru_cache(maxsize=64)
def _language_of(text: str, own: tuple[str, ...]) -> str:
    return detect_language(text, dict.fromkeys(own, 3.0)).code


def cataloguing_language(description: Description, profile: Profile, asked: str | None) -> str:
    """040 $b. The network uses Basque for what is mainly Basque, or Basque put into a third language."""
    chosen = asked or profile.values.cataloguing_language
    if chosen != "network":
        code = language_code(chosen)
        if code not in CATALOGUING_LANGUAGES:
            raise SettingsError(f"cannot catalogue in {chosen!r}: the language must be eu, es or ca")
        return code
    found = item_languages(description)
    main = found.main if found.text else language_of(description.value(Element.TITLE), description)
    return "baq" if main == "baq" or ("baq" in found.original and main != "spa") else "spa"


def add_languages(sheet: Worksheet) -> None:
    """041 for a text in several languages or a translation, with the note that must go with it."""
    found = item_languages(sheet.description)
    original_title = sheet.description.first(Element.ORIGINAL_TITLE)
    summarised = sheet.description.all(Element.SUMMARY_LANGUAGE)
    summaries = sorted(set(_codes(summarised)) - set(found.text))
    facts = found.facts + summarised
    if len(found.text) > 1 or found.original or summaries:
        codes = found.text if len(found.text) <= _MOST_LANGUAGES else [found.main, "mul"]
        groups = {"a": codes, "b": summaries, "h": found.original}
        subfields = [(subfield, code) for subfield, group in groups.items() for code in group]
        indicators = "1#" if _holds_translation(sheet.description, found) else "0#"
        sheet.add(data_field("041", indicators, *subfields), sheet.network_rule("T041"), *facts)
    if len(found.text) > 1 or summaries:
        parts = {"text-languages": found.text, "summary-languages": summaries}
        note = ", ".join(
            term(key, sheet.language).format(language_list(group, sheet.language))
            for key, group in parts.items()
            if group
        )
        sheet.add(data_field("546", "##", ("a", note)), sheet.network_rule("T546"), *facts)
    if original_title:
        note = term("original-title", sheet.language).format(original_title.value)
        add_local_note(sheet, "594", note, sheet.network_rule("T594"), original_title)
    elif found.original:
        add_local_note(
            sheet,
            "594",
            translation_note(found.original[-1], sheet.language),
            sheet.network_rule("T041"),
            *found.facts,
        )


def _holds_translation(description: Description, found: ItemLanguages) -> bool:
    """Texts in several languages are taken as translations of each other, unless a remark says that they differ."""
    differ = any(says("language.mixed", fact.value) for fact in description.clues(Element.LANGUAGE))
    return bool(found.original) or (len(found.text) > 1 and not differ)
