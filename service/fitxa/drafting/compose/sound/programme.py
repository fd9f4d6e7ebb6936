"""What is on a recording: its kind, its works, and who wrote and who performs them."""

import re
from dataclasses import dataclass, replace

from fitxa.description import Credit, Description, Element, Fact, Part, Role
from fitxa.drafting.compose.access import display_name
from fitxa.drafting.compose.languages import language_of
from fitxa.intake.reading.credits import split_names
from fitxa.language.music import Work, affirmed, parse_work, same_name, styles_in
from fitxa.language.names import LIKELY_PERSON, person_likeness
from fitxa.policy.clues import is_just, opens_with, says
from fitxa.policy.sound import Composition, Form, Style, composition, forms, is_composer, sound_term
from fitxa.text import fold


@dataclass(frozen=True, slots=True)
class Piece:
    """One work on the recording."""

    title: Fact
    work: Work
    composer: Credit | None
    known: Composition | None

    @property
    def form(self) -> Form | None:
        return (self.known and self.known.form) or (self.work.form if self.work.generic else None)


@dataclass(frozen=True, slots=True)
class Programme:
    about: list[Fact]  # all that speaks of its kind, without what is denied
    styles: list[Style]
    spoken: bool
    classical: bool  # entered by the composers' rules, and given uniform titles
    composer_led: bool  # classical, or a soundtrack or musical
    composers: list[Credit]
    performers: list[Credit]  # with any conductor, without the members of a group
    pieces: list[Piece]  # of classical music
    named_forms: list[Form]  # those that the genre, subtitle or remarks give

    def says(self, clue: str) -> bool:
        return any(says(f"sound.{clue}", fact.value) for fact in self.about)


def normalised(description: Description, language: str) -> Description:
    """A copy in which works without a collective title are parts, and a lone label is the publisher."""
    description = description.copy()
    facts, title = description.facts, description.first(Element.TITLE)
    if title and is_just("cells.nothing", title.value) and any(part.is_work for part in description.parts):
        del facts[Element.TITLE]
    elif title and ";" in title.value and not description.first(Element.SUBTITLE):
        names = [name.strip() for name in title.value.split(";") if name.strip()]
        description.parts[:0] = [Part(replace(title, value=name), is_work=True) for name in names]
        del facts[Element.TITLE]
    works = [part for part in description.parts if part.is_work]
    if description.first(Element.TITLE):
        description.parts = [replace(part, is_work=False) for part in description.parts]
    elif len(works) == 1:
        facts[Element.TITLE] = [works[0].title]
        description.parts.remove(works[0])
        if works[0].credit and not description.credited(Role.COMPOSER):
            description.credits.append(Credit(replace(works[0].title, value=works[0].credit), Role.COMPOSER))
    if not description.first(Element.PUBLISHER, Element.DISTRIBUTOR):
        facts[Element.PUBLISHER] = description.all(Element.LABEL)[:1]
    edition = description.first(Element.EDITION)
    if edition and is_just("sound.edition-kind", edition.value) and not says("title.edition", edition.value):
        english = language_of(edition.value, Description("")) == "eng" or edition.value.endswith("ed")
        text = (
            f"{edition.value} edition" if english else sound_term("edition", language, edition.value.lower())
        )
        facts[Element.EDITION] = [replace(edition, value=text)]
    return description


def programme_of(description: Description) -> Programme:
    stated = description.all(Element.GENRE, Element.SUBJECT)
    remarks = [replace(fact, value=affirmed(fact.value)) for fact in description.all(Element.REMARK)]
    about = [*stated, *remarks, *description.all(Element.SUBTITLE)]
    names = [credit.name.value for credit in description.credits]
    names += [fact.value for fact in description.all(Element.LABEL, Element.PUBLISHER, Element.SERIES)]
    about = [replace(fact, value=_without(fact.value, names)) for fact in about]
    styles = styles_in(fact.value for fact in about[: len(stated) + len(remarks)])
    if not any(style.genre for style in styles):
        styles = styles_in(fact.value for fact in about)
    spoken = _is_spoken(description, styles)
    performers = description.credited(Role.PERFORMER, Role.CONDUCTOR)
    titles = [description.value(Element.TITLE), *(part.title.value for part in description.parts[:30])]
    popular = any(style.led_by == "performer" and style.form != "df" for style in styles[:1])
    named = [
        hit.entry
        for fact in about
        for hit in forms().find(fact.value)
        if not _is_everyday(hit.key, hit.entry)
    ]
    writers = [c for c in description.credited(Role.COMPOSER, Role.AUTHOR) if c.kind != "conference"]
    screen = any(style.led_by == "composer" and style.form in ("mp", "mc") for style in styles)
    classical = not (spoken or popular or screen) and (
        any(style.led_by == "composer" for style in styles)
        or any(parse_work(title).is_identified for title in titles)
        or any(is_composer(credit.name.value) for credit in writers)
        or bool(named and (writers or not styles))
        or (
            not styles
            and bool(description.credited(Role.CONDUCTOR) or (writers and parse_work(titles[0]).generic))
        )
        or (not styles and sum(is_composer(part.credit) for part in description.parts[:30]) > 1)
    )
    if not spoken and not classical and not screen and not performers:
        # A plain "author" of popular music is the artist.
        performers = [
            replace(credit, role=Role.PERFORMER) for credit in writers if credit.role == Role.AUTHOR
        ]
        writers = description.credited(Role.COMPOSER)
    if (
        classical
        and not writers
        and (
            artists := [
                c for c in performers if c.kind == "person" and is_composer(c.name.value) and not c.function
            ]
        )
    ):
        # Shops and databases list a composer among the artists.
        writers, performers = artists, [credit for credit in performers if credit not in artists]
    composers = _composers(description, writers, performers, from_parts=classical or screen or spoken)
    pieces = _pieces(description, composers, named) if classical else []
    return Programme(
        about, styles, spoken, classical, classical or screen, composers, performers, pieces, named
    )


def _without(text: str, names: list[str]) -> str:
    """A style's word in a name, as in "Rock Ediciones", says nothing of the music."""
    for name in names[:40]:
        text = text.replace(name, " ") if " " in name else text
    return text


def _is_everyday(key: str, form: Form) -> bool:
    """In the singular, "concierto", "estudio" and "trío" are more often an event, a place and a group."""
    return not key.endswith("+") and not (form.sung or form.staged or form.orchestral or form.code == "sn")


def _is_spoken(description: Description, styles: list[Style]) -> bool:
    clues = description.clues(Element.GENRE, Element.CARRIER)
    if any(style.genre and style.genre not in ("children", "religious", "traditional") for style in styles):
        return any(says("sound.audiobook", fact.value) for fact in clues)
    narrated = description.credited(Role.NARRATOR) and not description.credited(Role.COMPOSER, Role.PERFORMER)
    asked = any(
        says("sound.interviewee", e.surface) for credit in description.credits for e in credit.name.evidence
    )
    return bool(narrated) or asked or any(says("sound.speech", fact.value) for fact in clues)


def part_composers(part: Part) -> list[str]:
    """The writers in a part's credit; any performers follow them in parentheses."""
    names = re.sub(r" ?\(.*", "", part.credit)
    return (
        []
        if not names or is_just("sound.anonymous", names)
        else split_names(names)
        if "," not in names
        else [names]
    )


def _composers(
    description: Description, writers: list[Credit], performers: list[Credit], *, from_parts: bool
) -> list[Credit]:
    found = list({fold(credit.name.value): credit for credit in writers}.values())
    for part in description.parts if from_parts else ():
        for name in part_composers(part) if part.role != Role.PERFORMER else ():
            if len(found) > 20 or (
                part.role is None and any(same_name(name, c.name.value) for c in performers)
            ):
                continue
            twin = next((credit for credit in found if same_name(name, credit.name.value)), None)
            credit = Credit(replace(part.title, value=name), Role.COMPOSER)
            if twin is None and (
                part.role or is_composer(name) or person_likeness(name) >= LIKELY_PERSON / 2
            ):
                found.append(credit)
            elif twin and len(fold(name)) > len(fold(twin.name.value)):
                found[found.index(twin)] = credit
    return found


def _pieces(description: Description, composers: list[Credit], named: list[Form]) -> list[Piece]:
    """The parts where they are works; else the title, whose parts are its movements."""

    def piece(title: Fact, credit: str = "") -> Piece:
        own = (c for c in composers if credit and same_name(re.sub(r" ?\(.*", "", credit), c.name.value))
        composer = next(own, None) or (composers[0] if len(composers) == 1 else None)
        bare = re.split(r",? [Oo]p\b|,? (?:KV?|BWV)\.? ?\d| ?[:(]", title.value)[0]
        known = composition(bare, display_name(composer)) if composer else None
        return Piece(title, parse_work(title.value), composer, known)

    works = [part for part in description.parts if part.is_work]
    if works:
        if len(works) == len(composers) > 1 and not any(part.credit for part in works):
            works = [replace(part, credit=c.name.value) for part, c in zip(works, composers, strict=True)]
        return [piece(part.title, part.credit) for part in works]
    title = description.first(Element.TITLE)
    if title is None:
        return []
    whole = piece(title)
    parts = [piece(part.title, part.credit) for part in description.parts if not _is_movement(part)]
    parts = list({_identity(found): found for found in reversed(parts)}.values())[::-1]
    if len(composers) > 1:
        return parts or [whole]
    single = (
        whole.known
        or (whole.work.form and not whole.work.several)
        or description.first(Element.ORIGINAL_TITLE)
    )
    staged = any(form.staged or form.sung for form in named) and not any(p.work.generic for p in parts[1:])
    listed = sum(bool(found.known) or found.work.generic or found.work.is_identified for found in parts)
    told = any(
        says("sound.selection", f.value) or says("sound.works", f.value)
        for f in description.clues(Element.GENRE, Element.SUBTITLE)
    )
    collective = (
        told
        or any(found.known for found in parts)
        or whole.work.several
        or names_collection(title.value, composers)
        or 2 * listed >= len(parts)
    )
    return parts if len(parts) > 1 and collective and not (single or staged) else [whole]


def _identity(piece: Piece) -> object:
    """Tracks such as "Sonata n. 2: Adagio" are all one work."""
    return (
        piece.composer,
        piece.work if piece.work.is_identified else fold(piece.title.value.partition(":")[0]),
    )


def _is_movement(part: Part) -> bool:
    title = re.sub(r"^[IVX]{1,4}[.:]? ", "", part.title.value)
    return (
        not part.credit
        and opens_with("sound.movement", title) is not None
        and not parse_work(title).catalogue
    )


def names_collection(title: str, composers: list[Credit]) -> bool:
    """Whether the title stands for a composer's works at large: "Lo mejor de Falla", "Obras para piano"."""
    named = any(
        same_name(title, credit.name.value)
        or fold(display_name(credit)).split()[-1:] == fold(title).split()[-1:]
        for credit in composers
    )
    return named or any(says(f"sound.{clue}", title) for clue in ("works", "selection", "complete"))
