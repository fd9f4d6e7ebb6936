"""The language of cataloguing, and the item's languages in 008, 041 and their notes."""

import re
from collections.abc import Iterator

from pymarc import Field

from fitxa.language.codes import language_list, languages, named_languages, translation_note
from fitxa.language.detect import language_scores
from fitxa.marc.fields import data_field
from fitxa.materials import Material
from fitxa.policy.clues import opens_with, says
from fitxa.policy.sound import sound_term
from fitxa.policy.terms import term
from fitxa.text import fold
from fitxa.validation.fixes import AddField, SetIndicator, SetPositions, SetSubfield
from fitxa.validation.rule import Fault, error, warning
from fitxa.validation.rules.common import network_language, network_rule, other_language, retagged, subfield
from fitxa.validation.rules.network.coded import with_source
from fitxa.validation.view import RecordView

_NO_LANGUAGE = ("", "zxx", "mul", "und", "|||", "   ")
# Where the cataloguer's own terms stand.
_WORDED = (("245", "h"), ("260", "c"), ("300", "abe"), ("516", "a"), ("521", "a"), ("546", "a"), ("594", "a"))
_CLEAR_LEAD = 2.0


@network_rule("cataloguing-language", cites="computer:Katalogazio-hizkuntza")
def cataloguing_language(record: RecordView) -> Iterator[Fault]:
    """040 $b is Basque for what is mainly in Basque or put from it into a third language; else Spanish.

    It is mended where the record's own terms are in the right language.
    """
    field, policy = record.first("040"), record.profile.values.cataloguing_language
    stated = record.cataloguing_language
    expected = _by_item(record) if policy == "network" else policy
    if field is None or (stated == expected and stated):
        return
    worded = _by_terms(record)
    if expected is None and stated in ("spa", "baq"):
        if worded == other_language(stated) and _votes(record, worded) > 1 and not _votes(record, stated):
            yield error(field, "$b", variant="terms", expected=worded, fix=with_source(field, "b", worded))
    elif stated == worded and (language := _title_language(record, stated)) and policy == "network":
        yield error(
            record.by_tag["008"][0],
            "/35-37",
            variant="item",
            expected=language,
            fix=SetPositions(35, language),
        )
    elif stated and stated in (worded or stated, "cat") and stated in ("spa", "baq", "cat"):
        yield warning(field, "$b", expected=expected or "spa")
    else:
        right = expected if worded in (None, expected) else None if expected else worded
        yield error(
            field,
            "$b",
            expected=right or expected or "spa",
            fix=with_source(field, "b", right) if right else None,
        )


def _by_item(record: RecordView) -> str | None:
    """None where the item's languages leave the choice open."""
    main, listed = record.fixed[35:38], record.values("041", "ad")
    if main in _NO_LANGUAGE or main not in languages() or (main != "baq" and "baq" in listed):
        return None
    return "baq" if main == "baq" or (main != "spa" and "baq" in record.values("041", "h")) else "spa"


def _votes(record: RecordView, language: str) -> int:
    texts = (text for tag, codes in _WORDED for text in record.values(tag, codes))
    return sum(says(f"checks.{language}-terms", text) for text in texts)


def _by_terms(record: RecordView) -> str | None:
    lead = _votes(record, "baq") - _votes(record, "spa")
    return "baq" if lead > 0 else "spa" if lead < 0 else None


def _title_language(record: RecordView, stated: str) -> str | None:
    """The title's language, where it is clear and explains the language of cataloguing better than the 008 does."""
    if "041" in record.by_tag or not record.fixed:
        return None
    best, lead = _best(record)
    # The scores favour Spanish, so any lead of Basque is telling.
    return (
        best
        if lead >= (0.5 if best == "baq" else _CLEAR_LEAD) and (best == "baq") == (stated == "baq")
        else None
    )


def _best(record: RecordView) -> tuple[str, float]:
    """The likeliest language of the title, and its lead over the one in the 008."""
    scores = language_scores(" ".join(record.values("245", "ab") + record.values("505", "t")))
    best = max(scores, key=scores.__getitem__)
    return best, scores[best] - scores.get(record.fixed[35:38], min(scores.values()))


@network_rule("title-language", tags=["008"], materials=[Material.BOOK], cites="computer:T008")
def title_language(record: RecordView, fixed: Field) -> Iterator[Fault]:
    """A book coded in a third language does not have a title that is plainly Spanish or Basque."""
    if record.fixed[35:38] in ("eng", "fre", "ger", "ita") and "041" not in record.by_tag:
        best, lead = _best(record)
        if best in ("spa", "baq") and lead > 2.5 * _CLEAR_LEAD:
            yield warning(fixed, "/35-37", expected=best)


@network_rule("language-note", tags=["041"], cites="computer:T041")
def language_note(record: RecordView, field: Field) -> Iterator[Fault]:
    """What 041 codes is also said in a note: several languages in 546, and a translation in 594."""
    codes = field.get_subfields("a", "d")
    translated, notes = "h" in field, record.values("546", "a")
    if len(set(codes)) > 1 and not notes:
        if not any(
            len(named_languages(note)) > 1 for note in record.values("500", "a") + record.values("594", "a")
        ):
            note = _note(record, field, codes)
            yield warning(
                field,
                variant="languages",
                fix=AddField(data_field("546", "##", ("a", note))) if note else None,
            )
    elif translated and not notes and not record.fields("594", "240", "130"):
        if not any(_is_on_original(note) for note in record.values("500", "a")):
            yield warning(field, variant="translation")
    elif codes == [record.fixed[35:38]] and len(field.subfields) == 1 and not notes:
        yield warning(field, variant="original" if field.indicator1 == "1" else "needless")
    elif notes and "mul" not in codes and not translated:
        coded = {value for _, value in field.subfields}
        named = {code for note in notes for code in named_languages(note)}
        if (
            named
            and coded <= languages().keys()
            and (named - coded or (len(named) > 1 and set(codes) - named))
        ):
            yield warning(field, variant="differs", named=", ".join(sorted(named)))
    if field.indicator1 == "0" and len(field.get_subfields("a")) > 1 and _has_parallel_title(record):
        yield warning(field, "ind1", variant="parallel", fix=SetIndicator(1, "1") if translated else None)


def _note(record: RecordView, field: Field, codes: list[str]) -> str | None:
    language, kinds = network_language(record), {code for code, _ in field.subfields} - {"h"}
    if not language or not languages().keys() >= set(codes):
        return None
    if kinds == {"a"} and record.material in (Material.BOOK, Material.COMPUTER):
        return term("text-languages", language).format(language_list(codes, language))
    if kinds == {"d"} and record.leader[6] == "j":
        return sound_term("songs-in", language, language_list(codes, language))
    return None


def _has_parallel_title(record: RecordView) -> bool:
    return any("= " in value for value in record.values("245", "b"))


def _is_on_original(note: str) -> bool:
    return bool(opens_with("checks.original-title", note)) or says("checks.translated-from", note)


@network_rule("language-codes", tags=["546", "594"], cites="computer:T041")
def language_codes(record: RecordView, note: Field) -> Iterator[Fault]:
    """An item whose notes name several languages, or a book's original title, has an 041."""
    if "041" in record.by_tag:
        return
    value, main = subfield(note)[1], record.fixed[35:38]
    if note.tag == "594":
        if record.material is Material.BOOK and _is_on_original(value):
            yield warning("041", variant="translation")
    elif len(named := named_languages(value)) > 1:
        codes, fix = [main, *sorted(set(named) - {main})], None
        if main in named and (phrase := _set_phrase(value)):
            if phrase == "songs-in":
                fix = AddField(
                    data_field(
                        "041",
                        "0#",
                        *(("d", code) for code in named if code == main),
                        *(("d", code) for code in named if code != main),
                    )
                )
            elif _has_parallel_title(record):
                fix = AddField(data_field("041", "1#", *(("a", code) for code in codes)))
        yield warning("041", fix=fix)


def _phrase(key: str, language: str) -> str:
    return term(key, language) if key == "text-languages" else sound_term(key, language, "{}")


def _set_phrase(note: str) -> str | None:
    """Which of the usual language notes this is, if it has nothing else in it."""
    codes = named_languages(note)
    for key in ("text-languages", "songs-in") if codes else ():
        for language in ("spa", "baq"):
            if fold(note) == fold(
                _phrase(key, language).format(language_list(codes, language, as_given=True))
            ):
                return key
    return None


@network_rule("language-note-form", tags=["546"], cites="computer:T546")
def language_note_form(record: RecordView, note: Field) -> Iterator[Fault]:
    """The note is in the language of cataloguing, and lists the languages in its alphabetical order."""
    (index, value), language = subfield(note), network_language(record)
    if not language:
        return
    if key := _set_phrase(value):
        expected = _phrase(key, language).format(language_list(named_languages(value), language))
        # Only the manual for computer files prescribes the order, so a disc's note may keep its own.
        reordered = record.material is Material.SOUND and says(f"checks.{language}-terms", value)
        if fold(value) != fold(expected) and not reordered:
            yield warning(note, "$a", expected=expected, fix=SetSubfield(index, expected))
    elif says(f"checks.{other_language(language)}-terms", value) and not says(
        f"checks.{language}-terms", value
    ):
        yield warning(note, "$a", variant="language")


@network_rule("original-note", tags=["594"], cites="computer:T594")
def original_note(record: RecordView, note: Field) -> Iterator[Fault]:
    """A translation's note opens "Título original:" or "Jatorrizko izenburua:", or names the original's language."""
    (index, value), language = subfield(note), network_language(record)
    expected = value
    if language and (label := opens_with("checks.original-title", value)):
        title = re.sub(r"^\.? ?: ?|^\.? ", "", value[label.end() :])
        if title and ":" in value[: label.end() + 3]:
            expected = term("original-title", language).format(title)
    elif language and says("checks.translated-from", value):
        for code in record.values("041", "h"):
            if code in languages() and fold(value) == fold(translation_note(code, other_language(language))):
                expected = translation_note(code, language)
    if expected != value:
        yield warning(note, "$a", expected=expected, fix=SetSubfield(index, expected))


@network_rule("note-field", tags=["500"], cites="computer:T594")
def note_field(record: RecordView, note: Field) -> Iterator[Fault]:
    """The original title goes in 594 and the item's languages in 546, not in a general note."""
    value = subfield(note)[1]
    if opens_with("checks.original-title", value) or (
        len(value) < 32 and says("checks.translated-from", value) and named_languages(value)
    ):
        yield warning(note, expected="594", fix=retagged(note, "594"))
    elif opens_with("checks.language-note", value) and named_languages(value):
        yield warning(note, expected="546", cites="computer:T546", fix=retagged(note, "546"))
