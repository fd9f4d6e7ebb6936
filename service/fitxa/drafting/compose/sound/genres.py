"""What kind of recording it is: 008/18-19 and 30-31, 084 and the genre or subject headings."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from fitxa.description import Description, Element, Fact, Role
from fitxa.drafting.compose.access import MOST_NAMED, heading_form
from fitxa.drafting.compose.sound.entries import interviewees, twin_language
from fitxa.drafting.compose.sound.notation import choral_notation, notation_of
from fitxa.drafting.compose.sound.programme import Programme
from fitxa.drafting.compose.sound.uniform import medium_of, played_on
from fitxa.drafting.compose.subjects import add_class_numbers, add_subjects
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.codes import named_languages
from fitxa.language.music import medium_in, parse_work, styles_in
from fitxa.marc.fields import data_field
from fitxa.policy.clues import says
from fitxa.policy.links import authority_links
from fitxa.policy.sound import (
    GENRE_LIST,
    SPOKEN,
    Form,
    Instrument,
    Named,
    Style,
    Tradition,
    classification,
    genres,
    sound_terms,
    speech_kinds,
    traditions,
)
from fitxa.text import capitalise

_GUESSED = "doubt.genre-guessed"
# The network's second indicator for a heading that serves both languages.
_BOTH = "7"


@dataclass(frozen=True, slots=True)
class Heading:
    genre: str
    instrument: Instrument | None = None
    place: Tradition | None = None


@dataclass(frozen=True, slots=True)
class Kind:
    form: str  # 008/18-19
    notation: str = ""
    headings: list[Heading] = field(default_factory=list)
    text: str = ""  # 008/30-31
    facts: list[Fact] = field(default_factory=list)
    doubt: str | None = None

    @property
    def is_music(self) -> bool:
        return self.form != "nn"


def classify(description: Description, programme: Programme) -> Kind:
    if programme.spoken:
        return _speech(description, programme)
    if programme.classical:
        return _classical(description, programme)
    if programme.styles:
        return _popular(description, programme, programme.styles, programme.about)
    # With nothing said, the title or the performer's name may tell: "Villancicos", "Coro Easo".
    for fact in [
        *description.all(Element.TITLE, Element.SERIES),
        *(credit.name for credit in programme.performers),
    ]:
        if styles := styles_in([fact.value]):
            return replace(_popular(description, programme, styles, [fact]), doubt=_GUESSED)
    return Kind("uu")


def _speech(description: Description, programme: Programme) -> Kind:
    if asked := interviewees(description):
        kind = speech_kinds().entries["interview"]
        return Kind("nn", kind.notation, text=kind.code, facts=[asked[0].name])
    for facts in (programme.about, description.all(Element.TITLE)):
        found = {hit.key: fact for fact in facts for hit in speech_kinds().find(fact.value)}
        for key, kind in speech_kinds().entries.items():
            if key in found:
                return Kind("nn", kind.notation, text=kind.code, facts=[found[key]])
    return Kind("nn", "SZ1", facts=programme.about, doubt=_GUESSED)


def _one_code(codes: Iterable[str]) -> str:
    distinct = set(codes)
    return distinct.pop() if len(distinct) == 1 else "mu" if distinct else "uu"


def _popular(description: Description, programme: Programme, styles: list[Style], facts: list[Fact]) -> Kind:
    genres_named = {style.genre for style in styles}
    # Flamenco or a fado is traditional already, and a lullaby is for children.
    implied = (
        {"traditional"}
        if any(
            s.notation.startswith(("SR3", "SR8", "SR17", "SR2")) and s.genre != "traditional" for s in styles
        )
        else set()
    )
    implied |= {"children"} if "lullabies" in genres_named else set()
    implied |= {"band"} if genres_named & {"marches", "anthems"} and len(styles) > 2 else set()
    styles = [style for style in styles if style.genre not in implied][:MOST_NAMED] or styles
    first = styles[0]
    places = (
        hit.entry for fact in facts + description.all(Element.TITLE) for hit in traditions().find(fact.value)
    )
    place = next(places, None) if first.notation == "SR3" or "traditional" in genres_named else None
    notation = place.notation if place and first.notation == "SR3" else first.notation
    artists = {part.credit for part in description.parts if part.credit}
    various = not programme.performers and (len(artists) > MOST_NAMED or programme.says("compilation"))
    if first.genre == "choral":
        notation = choral_notation(programme)
    elif (
        various
        or (len(programme.performers) > MOST_NAMED and all(not c.function for c in programme.performers))
    ) and notation[:3] in ("SR4", "SR5", "SR6"):
        notation = f"{notation[:3]}0"
    elif first.genre == "light" and programme.performers and programme.performers[0].kind == "corporate":
        notation = "SR44" if any(i.family == "orchestra" for i, _ in played_on(programme)) else "SR42"
    elif first.genre == "carols" and "children" in genres_named:
        notation = "SR22"
    keys = dict.fromkeys(key for style in styles for key in (style.genre, style.also) if key)
    headings = [Heading(key, place=place if key == "traditional" else None) for key in keys]
    telling = [fact for fact in facts if styles_in([fact.value])]
    return Kind(_one_code(style.form for style in styles), notation, headings, facts=telling)


def _classical(description: Description, programme: Programme) -> Kind:
    pieces, title = programme.pieces, parse_work(description.value(Element.TITLE))
    found = [piece.form or (piece.work.form if len(pieces) == 1 else None) for piece in pieces]
    stated = programme.named_forms or ([title.form] if title.form and title.several else [])
    if stated and (None in found or not found or any(form.staged for form in stated)):
        found = list(stated[:1])
    media = [medium_of(piece.work, piece.form or found[0], programme) for piece in pieces] or [
        played_on(programme)
    ]
    if title.medium and not any(piece.work.medium for piece in pieces):
        media = [medium_of(title, found[0] if found else None, programme)]
    shared = media[0] if len(set(media)) == 1 else played_on(programme) if len(set(found)) > 1 else media[0]
    soloist = shared[0][0] if len(shared) == 1 and not shared[0][0].group and shared[0][1] == 1 else None
    forms: list[Form] = list(dict.fromkeys(filter(None, found)))
    headings = []
    if not (soloist and (None in found or len({form.genre for form in forms}) > 1)):
        for form, medium in zip(
            found, media if len(media) == len(found) else [shared] * len(found), strict=True
        ):
            if form and form.genre:
                alone = len(medium) == 2 and form.genre == "concertos" and form.code == "co"
                headings.append(Heading(form.genre, medium[0][0] if alone else None))
    families = {instrument.family for instrument, _ in (*shared, *played_on(programme))}
    styles = [style for style in programme.styles if style.genre]
    headings += [Heading(style.genre) for style in styles]
    choir = "choir" in families or any(form.genre == "religious" for form in forms)
    if choir and not any(form.notation.startswith("SQ") or form.genre == "symphonies" for form in forms):
        headings.append(Heading("choral"))
    if not headings and shared:
        chamber = not families & {"orchestra", "voice"}
        headings += (
            [Heading("chamber", soloist)] if chamber else [Heading("vocal")] if "voice" in families else []
        )
    notation, sure = notation_of(programme, forms, shared, mixed=len(set(media)) > 1)
    if (
        len(programme.composers) == 1
        and len(pieces) > 2
        and len(set(found)) > 1
        and not soloist
        and not choir
    ):
        # One composer's works of several kinds.
        notation, sure = "SV11" if programme.says("complete") else "SV12", False
    codes = (
        [form.code if form else "mu" for form in found]
        if len(pieces) > 1 or forms
        else [s.form for s in programme.styles]
    )
    facts = [
        fact
        for fact in programme.about
        if styles_in([fact.value]) or medium_in(fact.value) or parse_work(fact.value).form
    ]
    return Kind(
        _one_code(codes),
        notation,
        list(dict.fromkeys(headings))[: MOST_NAMED + 1],
        facts=[*facts, *(piece.title for piece in pieces[:1])],
        doubt=None if sure and headings else _GUESSED,
    )


def add_genres(sheet: Worksheet, kind: Kind, programme: Programme) -> None:
    description = sheet.description
    add_class_numbers(sheet)
    if sheet.profile.values.network_fields:
        given = [
            fact for fact in description.all(Element.CLASSIFICATION) if fact.value.upper() in classification()
        ]
        for fact in given:
            sheet.add(data_field("084", "##", ("a", fact.value.upper())), "sound:T084", fact)
        if kind.notation and not given:
            sheet.add(
                data_field("084", "##", ("a", kind.notation)), "sound:T084", *kind.facts, doubt=kind.doubt
            )
    for heading in kind.headings:
        names = genres()[heading.genre]
        if heading.instrument:
            qualified = {
                code: f"{names.name(code)} ({capitalise(heading.instrument.name(code))})"
                for code in ("spa", "baq", "cat")
            }
            names = names.model_copy(update=qualified)
        _add_pair(
            sheet, "655", [("a", names), *([("z", heading.place)] if heading.place else [])], GENRE_LIST, kind
        )
    if programme.spoken:
        _add_speech_subjects(sheet, kind, programme)
    if programme.spoken or not kind.headings:
        add_subjects(sheet)


def _add_pair(
    sheet: Worksheet, tag: str, parts: list[tuple[str, Named]], rule: str, kind: Kind, first: str = "#"
) -> None:
    """A heading in the language of cataloguing and, for the network, in the other too."""
    other = twin_language(sheet)
    texts = {
        language: [(code, names.name(language)) for code, names in parts]
        for language in (sheet.language, other)
        if language
    }
    same = other is not None and texts[other] == texts[sheet.language]
    for language in [sheet.language] if same else texts:
        second = _BOTH if same else authority_links().language_indicators[language] if other else "4"
        sheet.add(data_field(tag, first + second, *texts[language]), rule, *kind.facts, doubt=kind.doubt)


def _add_speech_subjects(sheet: Worksheet, kind: Kind, programme: Programme) -> None:
    description, terms = sheet.description, sound_terms()
    read_aloud = (
        kind.notation == "SZ1"
        and kind.text in ("f", "o", "p", "")
        and bool(description.credited(Role.NARRATOR))
    )
    if programme.says("audiobook") or any(says("sound.audiobook", line.text) for line in description.text):
        _add_pair(sheet, "650", [("a", terms["audiobooks"])], "sound:T650", replace(kind, doubt=None))
    elif read_aloud and not description.first(Element.SUBJECT):
        _add_pair(sheet, "650", [("a", terms["audiobooks"])], "sound:T650", replace(kind, doubt=_GUESSED))
    if programme.says("picaresque"):
        _add_pair(sheet, "655", [("a", terms["picaresque"])], "sound:T6XX", kind)
    for credit in interviewees(description)[:MOST_NAMED]:
        form = heading_form(sheet, credit)
        name = [(code, Named(spa=value, baq=value, cat=value)) for code, value in form.subfields]
        _add_pair(
            sheet,
            "600",
            [*name, ("v", terms["interviews"])],
            SPOKEN,
            replace(kind, facts=[credit.name]),
            form.first_indicator,
        )
    if kind.notation == "SZ6":
        taught = [
            code
            for fact in description.all(Element.TITLE) + programme.about
            for code in named_languages(f"{fact.value} ...")
        ]
        if taught and (language := terms.get(f"language-{taught[0]}")):
            _add_pair(sheet, "650", [("a", language), ("v", terms["methods"])], "sound:T6XX", kind)
