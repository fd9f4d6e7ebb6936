"""The title statement and its variants: 245 and 246."""

import re
from collections.abc import Sequence

from fitxa.description import Element, Fact
from fitxa.drafting.compose.languages import language_of
from fitxa.drafting.worksheet import Worksheet
from fitxa.intake.reading.surfaces import surface_named
from fitxa.language.capitals import decapitalise, sentence_case
from fitxa.language.grammar import nonfiling_count, without_article
from fitxa.language.numerals import spell_out
from fitxa.marc.fields import MAIN_ENTRY_TAGS, data_field
from fitxa.policy.terms import term, terms
from fitxa.text import capitalise, fold, words

_ALTERNATIVE = re.compile(r",? (?:o|u|ou|or|edo),? (?=[A-ZÁÉÍÓÚ]\w* [a-záéíóú])")


def add_title(sheet: Worksheet, responsibility: Fact | None, further: Sequence[Fact] = ()) -> None:
    """245 and 246. Add any main entry first. `further` are the later works of an item with no collective title."""
    description = sheet.description
    title = description.first(Element.TITLE) or Fact(term("no-title", sheet.language), doubt="doubt.no-title")
    proper, subtitles, parallels = _split(sheet, title)
    language = language_of(proper, description)
    proper = sentence_case(proper, language)
    others = [decapitalise(sentence_case(text, language), language) for text in subtitles]
    remainder = [f": {text}" for text in others] + [f"= {text}" for text in parallels]
    for fact in description.all(Element.PARALLEL_SUBTITLE):
        remainder.append(f": {decapitalise(fact.value, language_of(fact.value, description))}")
    remainder += [f"; {fact.value}" for fact in further]
    designation = f"designation-{sheet.material}"
    designated = sheet.profile.values.material_designation and designation in terms()
    field = data_field(
        "245",
        f"{int(bool(sheet.fields(*MAIN_ENTRY_TAGS)))}{nonfiling_count(proper, language)}",
        ("a", proper),
        ("n", description.value(Element.PART_NUMBER)),
        ("p", description.value(Element.PART_TITLE)),
        ("h", term(designation, sheet.language) if designated else None),
        ("b", " ".join(remainder)),
        ("c", responsibility.value if responsibility else None),
    )
    used = description.all(Element.SUBTITLE, Element.PARALLEL_TITLE, Element.PART_NUMBER, Element.PART_TITLE)
    sheet.add(field, "rc:1.1", title, *used, *further, responsibility)
    _add_variants(sheet, title, proper, language, parallels)


def _split(sheet: Worksheet, title: Fact) -> tuple[str, list[str], list[str]]:
    """The title proper, subtitles and parallel titles, also where one value holds them all."""
    description = sheet.description
    first, *parallels = (part.strip() for part in title.value.split(" = "))
    subtitles = [fact.value for fact in description.all(Element.SUBTITLE)]
    proper, *rest = re.split(r" ?: ", first, maxsplit=1)
    if subtitles and fold(" ".join(rest)) != fold(subtitles[0]):
        proper, rest = first, []
    parallels += [fact.value for fact in description.all(Element.PARALLEL_TITLE)]
    cased = [sentence_case(text, language_of(text, description)) for text in dict.fromkeys(parallels) if text]
    return proper or first, subtitles or [text for text in rest if text], cased


def _spells_initials(title: str, subtitle: str) -> bool:
    """Whether the subtitle is the title in full, with or without its small words."""
    spelt = words(subtitle)
    initials = ["".join(word[0] for word in spelt if len(word) > least) for least in (0, 2, 3)]
    return len(title) > 1 and "".join(words(title)) in initials


def _add_variants(sheet: Worksheet, title: Fact, proper: str, language: str, parallels: list[str]) -> None:
    description = sheet.description

    def add(indicators: str, text: str, fact: Fact | None) -> None:
        if fold(text) not in {fold(field.get("a") or "") for field in sheet.fields("246")}:
            sheet.add(data_field("246", indicators, ("a", text)), sheet.network_rule("T246"), fact)

    filed = without_article(proper, language)
    if (spelt := spell_out(filed, language)) != filed:
        add("1#", capitalise(spelt), title)
    if len(halves := _ALTERNATIVE.split(proper, maxsplit=1)) == 2:
        add("10", without_article(halves[1], language), title)
    if (subtitle := description.first(Element.SUBTITLE)) and _spells_initials(proper, subtitle.value):
        add("10", without_article(subtitle.value, language), subtitle)
    if part := description.first(Element.PART_TITLE):
        add("10", without_article(part.value, language), part)
    for text in parallels:
        parallel = text.split(" : ")[0]
        add(
            "11",
            without_article(parallel, language_of(parallel, description)),
            description.first(Element.PARALLEL_TITLE) or title,
        )
    for fact in description.all(Element.VARIANT_TITLE):
        # A column such as "Cover title" names its surface too.
        surface = surface_named(fact.evidence[0].surface) if fact.evidence else ""
        add({"front": "14", "spine": "18"}.get(surface, "13"), without_article(fact.value, language), fact)
