"""The front of a sleeve: telling the artist, the composers and the title apart."""

import re
from dataclasses import dataclass, field, replace

from fitxa.description import Element, NameKind, Part, Role
from fitxa.intake.pages import Line
from fitxa.intake.reading.blocks import Block, blocks
from fitxa.intake.reading.credits import list_likeness, parse_statement, split_names
from fitxa.intake.reading.reading import Reading
from fitxa.intake.reading.sound.details import SEGMENTS, told_to_be
from fitxa.intake.reading.sound.people import Named, SmallPrint, is_ensemble, parse_credits
from fitxa.intake.reading.sound.titles import read_titles
from fitxa.intake.reading.sound.tracks import LIFE_DATES
from fitxa.language import lexicon
from fitxa.language.capitals import is_shouted
from fitxa.language.music import affirmed, parse_work, same_name, styles_in
from fitxa.language.names import LIKELY_PERSON, is_surname, person_likeness
from fitxa.policy.clues import is_just, opens_with, says
from fitxa.policy.sound import composition, forms, instruments, is_composer, styles
from fitxa.text import fold

_MOST_LINES = 40
_MOST_ARTISTS = 3
# What a line must score to be the artist: beside another who is credited, and when nobody is.
_CLEARLY, _PROBABLY = 3.0, 0.5


@dataclass(slots=True)
class _Front:
    order: list[Block]
    free: list[Block]
    named: list[Named] = field(default_factory=list)
    composers: dict[Block, list[str]] = field(default_factory=dict)
    doubt: str | None = None


def read_front(reading: Reading, lines: list[Line], small: SmallPrint) -> None:
    order = [block for block in _blocks(reading, lines[:_MOST_LINES]) if not _is_aside(reading, block, lines)]
    front = _Front(order, list(order))
    remarks = affirmed(reading.remarks)
    spoken = says("sound.speech", reading.remarks) or any(
        says("sound.audiobook", line.text) for line in reading.description.text
    )
    spoken = spoken or (
        any(named.role == Role.NARRATOR for named in small.named) and not styles_in([remarks])
    )
    classical = not spoken and _is_classical(reading, front, small, remarks)
    _take_credits(reading, front, classical=classical, spoken=spoken)
    if classical:
        _take_composers(reading, front, small)
    artist = _take_artist(reading, front, small, remarks, classical=classical, spoken=spoken)
    _keep_credits(reading, front, small, artist)
    if not (classical and _take_works(reading, front)):
        read_titles(reading, front.free or ([artist] if artist else list(front.composers)[:1]), front.doubt)
        _state_composers(reading, front)
    reading.claim(*lines)


def _blocks(reading: Reading, lines: list[Line]) -> list[Block]:
    if len(lines) == 1 and len(parts := SEGMENTS.split(lines[0].text)) > 1:
        # A spine, or a name and title on one line.
        number = fold(reading.description.value(Element.PUBLISHER_NUMBER))
        return [Block((replace(lines[0], text=part),)) for part in parts if part and fold(part) != number]
    found = blocks(lines) if any(line.frame for line in lines) else [Block((line,)) for line in lines]
    joined: list[Block] = []
    for block in found:
        last = joined[-1].text.split()[-1] if joined else ""
        hangs = (
            last
            and not block.size
            and len(last) > 1
            and is_just("title.hanging", last)
            and last.lower() not in ("bat",)
        )
        joined[-1:] = [Block(joined[-1].lines + block.lines)] if hangs else [*joined[-1:], block]
    return [block for block in joined if re.search(r"[^\W_]", block.text)]


def _is_aside(reading: Reading, block: Block, lines: list[Line]) -> bool:
    """The label's name, a slogan, a film's director: on the front, and no part of the title or credits."""
    text = block.text
    houses = {fold(fact.value) for fact in reading.description.all(Element.PUBLISHER, Element.LABEL)}
    style = styles().first(text)
    boast = (
        style is not None
        and "%" in text
        and not re.search(r"[^\W\d_]", text[: style.start] + text[style.end :])
    )
    if told_to_be(reading, text, "is-slogan") or (boast and len(lines) > 2):
        reading.description.add(Element.GENRE, text if styles_in([text]) else "", block.lines[0].evidence)
        return True
    credited = says("sound.clutter", text) and (
        ":" in text or re.search(r" (?:de|por|by) [A-ZÀ-Ý]\w+ [A-ZÀ-Ý]", text)
    )
    return len(lines) > 1 and bool(
        (fold(text) in houses and len(lines) > 2)
        or credited
        or is_just("credits.various", text)
        or is_just("sound.side", text)
    )


def _is_classical(reading: Reading, front: _Front, small: SmallPrint, remarks: str) -> bool:
    said = styles_in([remarks])
    if said and said[0].led_by == "performer" and said[0].form != "df":
        return False
    texts = [block.text for block in front.order]
    parts = reading.description.parts
    return bool(
        any(style.form not in ("mp", "mc") for style in said if style.led_by == "composer")
        or small.composers
        or any(map(is_composer, (name for text in texts for name in _listed_names(text))))
        or any(parse_work(text).is_identified for text in texts + [part.title.value for part in parts])
        or any(
            hit.entry.staged
            for text in [remarks, *texts]
            for hit in forms().find(text)
            if text is remarks or hit.start == 0
        )
        or sum(is_composer(part.credit) for part in parts) > 1
    )


def _listed_names(text: str) -> list[str]:
    return [
        name.strip()
        for name in re.split(r" ?[·•|/,&] ?| [-–—] | (?:y|and|eta|et) ", LIFE_DATES.sub("", text))
        if name.strip()
    ]


def _take_credits(reading: Reading, front: _Front, *, classical: bool, spoken: bool) -> None:
    for block in front.order:
        line = replace(block.lines[0], text=block.text)
        credits = parse_credits(line)
        bare_group = all(named.kind == "corporate" for named in credits)
        if spoken and not credits and (statement := parse_statement(block.text)):
            credits = [Named(name, statement.role, line, worded=True) for name in statement.names]
        elif bare_group and not classical:
            continue
        if credits and len(front.free) > 1:
            front.named += credits
            front.free.remove(block)
            # A classical performer and a narrator go in a note, however the front words them (sound T511).
            noted = credits[0].role in (Role.NARRATOR, Role.CONDUCTOR) or (
                classical and credits[0].role == Role.PERFORMER
            )
            if credits[0].worded and not noted:
                text = block.text.lower() if is_shouted(block.text) else block.text
                for named in credits:
                    text = re.sub(
                        re.escape(named.name),
                        reading.name(named.name).replace("\\", ""),
                        text,
                        flags=re.IGNORECASE,
                    )
                reading.add(Element.STATEMENT, text, *block.lines)


def _take_composers(reading: Reading, front: _Front, small: SmallPrint) -> None:
    """Names that are known as composers', or that the back gives as such; else a name above a work's title."""
    writers = [named.name for named in small.composers + small.named if named.role == Role.COMPOSER]
    writers += [part.credit for part in reading.description.parts if part.credit]
    players = [named.name for named in small.named if named.role in (Role.PERFORMER, Role.CONDUCTOR)]
    for block in list(front.free):
        names = _listed_names(block.text)
        known = [
            (is_composer(name) and (" " not in name or person_likeness(name) >= 0.3))
            or any(same_name(name, w) for w in writers)
            for name in names
        ]
        if names and all(known) and not any(same_name(names[0], player) for player in players):
            front.composers[block] = names
            front.free.remove(block)
    if (writers and not front.composers) or any(named.role == Role.COMPOSER for named in front.named):
        return
    people = [
        block for block in front.free if list_likeness(LIFE_DATES.sub("", block.text)) >= LIKELY_PERSON - 0.15
    ]
    for block in people:
        below = front.order[front.order.index(block) + 1 :][:1]
        heads_work = bool(below) and below[0] in front.free and parse_work(below[0].text).form is not None
        first = not front.composers and block is people[0] and not says("sound.recital", reading.remarks)
        if (
            len(front.free) > 1
            and (heads_work or first)
            and not any(same_name(block.text, player) for player in players)
        ):
            front.composers[block] = _listed_names(block.text)
            front.free.remove(block)


def _artist_score(reading: Reading, block: Block, front: _Front, small: SmallPrint) -> float:
    text, key = block.text, fold(block.text)
    words = text.split()
    longer = [word for word in words[1:] if len(word) > 3]
    tracks = [fold(part.title.value) for part in reading.description.parts]
    owners = [
        fold(fact_line.text)
        for fact in reading.description.all(Element.PHONOGRAM_DATE, Element.COPYRIGHT_DATE)
        for fact_line in fact.evidence
    ]
    spines = [fold(line.text) for page in reading.surfaces("spine") for line in page.lines]
    others = [fold(other.text) for other in front.free if other is not block]
    first_on_spine = any(
        key in spine and any(spine.find(other) > spine.find(key) for other in others) for spine in spines
    )
    alone_on_edge = any(
        fold(line.text) == key and line not in block.lines
        for page in reading.surfaces("back", "spine")
        for line in page.lines
    )
    everyday = all(lexicon.is_common_word(word) for word in words if len(word) > 2)
    likeness = list_likeness(text) * (
        0.5 if everyday and (len(words) > 2 or not is_surname(words[-1])) else 1
    )
    signs = (
        (3.0, likeness >= LIKELY_PERSON),
        (1.0, 0.4 <= likeness < LIKELY_PERSON),
        (3.0, says("sound.group", text) and not text[0].islower()),
        (4.0, reading.known(text) in ("person", "corporate")),
        (5.0, any(fold(group) == key for group in small.groups)),
        (3.0, any(same_name(text, named.name) for named in small.named)),
        (2.5, any(key in owner for owner in owners)),
        (3.0, f" {key} " in f" {fold(reading.remarks)} " and not styles_in([text])),
        (1.5, first_on_spine),
        (0.5, alone_on_edge),
        (1.0, block is front.free[0]),
        (1.0, bool(longer) and not is_shouted(text) and all(word[0].isupper() for word in longer)),
        (-7.0, told_to_be(reading, text, "is-title") and not says("sound.self-titled", reading.remarks)),
        (-2.5, key in tracks),
        (-3.0, text[0].islower()),
        (-2.0, any(word[0].islower() for word in longer)),
        (-1.5, bool(re.search(r"[\d!?]", text))),
        (-0.75, len(words) > 4),
        (
            -4.0,
            bool(opens_with("sound.selection", text) or opens_with("sound.live", text))
            or any(other and other in key and other != key for other in others),
        ),
    )
    return sum(weight for weight, holds in signs if holds)


def _take_artist(
    reading: Reading, front: _Front, small: SmallPrint, remarks: str, *, classical: bool, spoken: bool
) -> Block | None:
    """The soloist or group whose record it is; of a reading, the author."""
    on_tracks = {part.credit for part in reading.description.parts if part.credit}
    scores = {block: _artist_score(reading, block, front, small) for block in front.free}
    if not scores:
        return None
    best = max(scores, key=scores.__getitem__)
    says_who = says("sound.group", remarks) or says("sound.soloist", remarks) or bool(small.groups)
    various = says("sound.various", remarks) or (
        len(on_tracks) > _MOST_ARTISTS and not classical and not says_who
    )
    # An accompanist on the front does not stand for the artist.
    credited = bool(front.composers) or any(
        classical or named.role != Role.PERFORMER or not named.function for named in front.named
    )
    if various and scores[best] < 2 * _CLEARLY:
        return None
    if len(scores) == 1 or all(
        other.text[0].islower() and scores[best] < _CLEARLY and not says_who
        for other in scores
        if other is not best
    ):
        # The one line is the title, and the artist's name too where it reads as one.
        if credited or spoken or not (scores[best] >= _CLEARLY or (says_who and scores[best] > 0)):
            return None
    elif scores[best] < (
        _CLEARLY if credited or classical or spoken else -_CLEARLY if says_who else _PROBABLY
    ):
        return None
    rivals = sorted(scores.values())[:-1]
    front.doubt = "doubt.artist-or-title" if rivals and scores[best] - rivals[-1] < 2 else None
    further = [
        b
        for b in scores
        if b is not best and list_likeness(b.text) >= 0.8 and scores[b] >= _CLEARLY and len(scores) > 2
    ][: len(scores) - 2]
    role = (
        Role.AUTHOR
        if spoken
        else Role.COMPOSER
        if _is_score(remarks, front) and not credited
        else Role.PERFORMER
    )
    artists = []
    for block in sorted([best, *further], key=front.order.index):
        names = split_names(block.text)
        if len(names) > 1 and all(
            person_likeness(name) >= LIKELY_PERSON or is_ensemble(name) for name in names
        ):
            artists += [
                Named(name, role, block.lines[0], "corporate" if is_ensemble(name) else "person")
                for name in names
            ]
            reading.description.add(
                Element.STATEMENT, reading.name(block.text) if not classical else "", block.lines[0].evidence
            )
        else:
            kind = (
                "person"
                if spoken and not is_ensemble(block.text)
                else _kind(reading, block.text, remarks, small, front)
            )
            artists.append(Named(block.text, role, block.lines[0], kind))
        if len(front.free) > 1:
            front.free.remove(block)
    front.named[:0] = artists
    return best


def _is_score(remarks: str, front: _Front) -> bool:
    """The name on a soundtrack or a musical is its composer's."""
    return any(
        style.form in ("mp", "mc") for style in styles_in([remarks, *(block.text for block in front.order)])
    )


def _kind(reading: Reading, name: str, remarks: str, small: SmallPrint, front: _Front) -> NameKind:
    likeness, known = person_likeness(name), reading.known(name)
    if known in ("person", "corporate"):
        return "person" if known == "person" else "corporate"
    if says("sound.group", name) or any(fold(group) == fold(name) for group in small.groups):
        return "corporate"
    group, soloist = says("sound.group", remarks), says("sound.soloist", remarks)
    if group != soloist and not (group and likeness >= 0.9):
        return "corporate" if group else "person"
    if 0.3 <= likeness < LIKELY_PERSON + 0.1 and not soloist:
        front.doubt = front.doubt or "doubt.soloist-or-group"
    return "person" if likeness >= LIKELY_PERSON - 0.1 or soloist else "corporate"


def _keep_credits(reading: Reading, front: _Front, small: SmallPrint, artist: Block | None) -> None:
    """The front's names in their fullest form, then the others. Those who play in the front's group are its members."""
    elsewhere = small.composers + small.named
    fuller = [named.name for named in elsewhere] + [
        part.credit for part in reading.description.parts if part.credit
    ]
    for block, names in front.composers.items():
        for name in names:
            full = max(
                [name, *(other for other in fuller if same_name(name, other))],
                key=lambda text: len(fold(text)),
            )
            reading.credit(full, Role.COMPOSER, *block.lines)
    if not front.composers and len(small.composers) == 1:
        reading.credit(small.composers[0].name, Role.COMPOSER, small.composers[0].line)
    lead = front.named[0] if artist and front.named else None
    in_group = (
        lead is not None
        and lead.kind == "corporate"
        and not any(hit.entry.family in ("choir", "orchestra") for hit in instruments().find(lead.name))
    )
    kept: list[Named] = []
    for named in front.named + small.named:
        same = [other for other in kept if same_name(named.name, other.name)]
        if same:
            continue
        twin = next((other for other in small.named if same_name(named.name, other.name)), None)
        if (
            twin
            and named.role == Role.PERFORMER
            and (front.composers or twin.role == Role.CONDUCTOR)
            and not named.function
        ):
            named = replace(named, role=twin.role, function=twin.function)
        kept.append(named)
        member = in_group and named.role == Role.PERFORMER and named.function and named not in front.named
        doubt = front.doubt if named is lead else None
        reading.credit(
            named.name,
            Role.MEMBER if member else named.role,
            named.line,
            kind=named.kind,
            function=named.function,
            doubt=doubt,
        )


def _take_works(reading: Reading, front: _Front) -> bool:
    """Several works with no collective title, each under its composer."""
    if len(front.free) == 1 and len(titles := re.split(r" ?[·•|;] ?| / ", front.free[0].text)) > 1:
        entries = [(title, front.free[0]) for title in titles]
    else:
        entries = [(block.text, block) for block in front.free]
    above = [
        next(
            (
                front.composers[other][0]
                for other in reversed(front.order[: front.order.index(block)])
                if other in front.composers
            ),
            "",
        )
        for _, block in entries
    ]
    names = [name for listed in front.composers.values() for name in listed]
    if (len(names) == len(entries) and len(set(above)) < len(names)) or not all(above):
        above = names if len(names) == len(entries) else [names[0] if len(names) == 1 else ""] * len(entries)
    known = [composition(text, name) for (text, _), name in zip(entries, above, strict=True)]
    is_work = [
        bool(found) or (parse_work(text).generic and not text[0].islower())
        for (text, _), found in zip(entries, known, strict=True)
    ]
    distinct = len(
        {
            found.original
            if found
            else parse_work(text)
            if parse_work(text).generic and len(names) == 1
            else text
            for (text, _), found in zip(entries, known, strict=True)
        }
    ) == len(entries)
    told = says("sound.no-collective-title", reading.remarks)
    each_own = (
        len(front.composers) > 1 and len(set(above)) == len(names) and len(front.composers) == len(names)
    )
    if len(entries) < 2 or not (told or (distinct and all(is_work)) or each_own):
        return False
    parts = [
        Part(
            reading.fact(found.title if found else reading.sentence(text), *block.lines),
            reading.name(name),
            Role.COMPOSER,
            is_work=True,
        )
        for (text, block), name, found in zip(entries, above, known, strict=True)
    ]
    listed = {fold(part.title.value) for part in parts}
    reading.description.parts[:] = parts + [
        part for part in reading.description.parts if fold(part.title.value) not in listed
    ]
    if len(names) == 1:
        _state_composers(reading, front)
    return True


def _state_composers(reading: Reading, front: _Front) -> None:
    names = [reading.name(name) for listed in front.composers.values() for name in listed]
    if names and front.free:
        facts = reading.description.facts
        lines = [line for block in front.composers for line in block.lines]
        text = ", ".join(names) if len(names) <= _MOST_ARTISTS else ""
        facts[Element.STATEMENT] = [reading.fact(text, *lines)] * bool(text) + reading.description.all(
            Element.STATEMENT
        )
