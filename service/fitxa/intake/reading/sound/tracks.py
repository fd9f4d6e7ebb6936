"""The list of tracks: numbered or not, one to a line or run on, under discs, sides and composers."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from fitxa.description import Part, Role
from fitxa.intake.pages import Line
from fitxa.intake.reading.credits import list_likeness
from fitxa.intake.reading.places import is_address
from fitxa.intake.reading.reading import Reading
from fitxa.language.capitals import is_shouted
from fitxa.language.music import parse_work, styles_in
from fitxa.language.names import LIKELY_PERSON, person_likeness
from fitxa.policy.clues import is_just, opens_with, says
from fitxa.policy.sound import is_composer
from fitxa.text import fold

_NUMBER = re.compile(
    r"(?:[\[(]?(?P<number>\d{1,2})(?:[-–]\d{1,2}(?=[\]. ]))?|[A-H][-.]?(?P<on_side>\d{1,2})"
    r"|(?P<roman>[IVX]{1,4})(?=\.))"
    r"(?P<mark>\.-|\. ?[-–]|[.)\]_:º]|/(?!\d)| ?[-–](?=\D)|(?= )) ?(?=\S)"
)
_BULLET = re.compile(r" ?[·•*|▪●] ?")
_LOOSE_BULLET = re.compile(r" [-–—/] |; ")
_DURATION = re.compile(r"""[ .…]{0,60}[(\[]?(?<![\d:.])(\d{1,2}[:'][0-5]\d)(?:"|'')?[)\]]?$""")
_CREDITS = (
    re.compile(r"(.+) \(([^()]{2,120})\)"),
    re.compile(r"(.+?) (?:[—–]|-|/) (.+)"),
    re.compile(r"([^:]+): (.+)"),
)
LIFE_DATES = re.compile(r",? \(?(?:ca?\. ?|n\. ?|\* ?)?1\d{3} ?[-–] ?(?:[12]\d{3})?\)?$")
_LONGEST_TITLE = 200


@dataclass(slots=True)
class _Track:
    title: str
    line: Line
    number: int = 0
    unit: str = ""
    heading: str = ""  # the composer above it


def _marked(text: str) -> tuple[int, re.Match[str]] | None:
    match = _NUMBER.match(text) if len(text) < 2000 else None
    if match is None:
        return None
    rest = text[match.end() :]
    bare = not match["mark"] and not match["on_side"]
    if not re.search(r"[^\W\d_]", rest) and (bare or not re.fullmatch(r"\d{1,4}(?: .{4,7})?", rest)):
        return None
    first = _BULLET.split(text)[0]
    if (
        is_just("sound.badge", first)
        or is_just("sound.unit", first.split(" - ")[0])
        or (
            bare
            and (
                opens_with("sound.disc", rest)
                or re.match(r"(?i)cds?\b|1/3|r\.?p", rest)
                or ("," in text and first == text and is_address(text))
            )
        )
    ):
        return None
    roman = {"I": 1, "II": 2, "III": 3, "IV": 4}.get(match["roman"], 5)
    return int(match["number"] or match["on_side"] or roman), match


def first_track(lines: list[Line]) -> int:
    """Where a numbered list starts, with its heading; past the end where there is none."""
    numbers = [
        (marked[0], index) for index, line in enumerate(lines) if (marked := _marked(_unit(line.text)[1]))
    ]
    for (number, index), (following, _) in pairwise(numbers):
        if (number, following) == (1, 2):
            return index - (index > 0 and not _unit(lines[index - 1].text)[1])
    return next(
        (index for number, index in numbers if number == 1 and len(_run_on(_unit(lines[index].text)[1])) > 1),
        len(lines),
    )


def _unit(text: str) -> tuple[str, str]:
    """The disc or side that opens a line, and the rest of it."""
    for name in ("sound.unit", "sound.side", "sound.track-list"):
        if label := opens_with(name, text):
            rest = text[label.end() :]
            if not rest.strip(" .:") or (rest.lstrip()[0] in ":–—-" and label.end() > 1 + (rest[0] != ":")):
                return text[: label.end()] if name != "sound.track-list" else "", rest.strip(" .:–—-")
    return "", text


def _run_on(text: str) -> list[tuple[int, str]]:
    """The numbered titles on one line."""
    marked = _marked(text)
    if marked is None:
        return []
    number, match = marked
    mark = re.escape(match["mark"].strip())
    before = r"(?: ?[·•*|/;,–—-] ?| )" if mark or text[0] == "0" else r"(?: ?[·•*|;] ?| [/–—-] )"
    found, start = [], match.end()
    for later in re.finditer(
        rf"{before}(?<![Nn]\. )(?<![Oo]p\. )(?<![Nn]o\. )\[?[A-H]?(\d{{1,2}}){mark} ?(?=[^\d\s:'])", text
    ):
        if (
            later.start() > start
            and number < int(later[1]) < number + 16
            and (mark or int(later[1]) == number + 1)
        ):
            found.append((number, text[start : later.start()]))
            number, start = int(later[1]), later.end()
    return [*found, (number, text[start:])]


def _names_composer(text: str) -> str:
    name = LIFE_DATES.sub("", text).strip(" :")
    return name if is_composer(name) or (person_likeness(name) >= LIKELY_PERSON) else ""


def read_numbered_tracks(reading: Reading, pages: list[list[Line]]) -> bool:
    """Keeps the fullest list, and claims any repeats of it on other surfaces."""
    lists = [(lines, tracks) for lines in pages if (tracks := _numbered(reading, lines))]
    if not lists:
        return False
    labels = [track for lines, tracks in lists if lines[0].evidence.surface == "label" for track in tracks]
    tracks = max(
        [*(tracks for _, tracks in lists), list({fold(t.title): t for t in labels}.values())], key=len
    )
    _keep(reading, tracks)
    return True


def _numbered(reading: Reading, lines: list[Line]) -> list[_Track]:
    lines = reading.unclaimed(lines)
    entries = [_run_on(_unit(line.text)[1]) for line in lines]
    numbers = Counter(number for found in entries for number, _ in found)
    ranged = (
        sum(
            bool(re.match(r"\[|\d{1,2}[-–]\d", line.text))
            for line, found in zip(lines, entries, strict=True)
            if found
        )
        > 1
    )
    if not ranged and not any(number + 1 in numbers for number in numbers):
        return []
    tracks: list[_Track] = []
    works: list[_Track] = []
    headings: list[Line] = []
    unit = heading = ""
    for index, (line, found) in enumerate(zip(lines, entries, strict=True)):
        own_unit, rest = _unit(line.text)
        unit = own_unit or unit
        ahead = [bool(later) for later in entries[index + 1 : index + 3]]
        if found and (ranged or any(found[0][0] + step in numbers for step in (-1, 1))):
            tracks += [_Track(title, line, number, unit, heading) for number, title in found]
        elif not rest:
            reading.claim(line)
        elif any(ahead[:1]) and parse_work(rest).generic:
            works.append(_Track(rest, line, 0, unit, heading))
        elif (
            any(ahead)
            and (name := _names_composer(rest))
            and (ahead[0] or parse_work(lines[index + 1].text).form)
        ):
            heading = name
            headings.append(line)
    reading.claim(*(track.line for track in tracks))
    if len(headings) > 1:
        reading.claim(*headings)
    else:
        for track in tracks + works:
            track.heading = ""
    if len(works) > 1:
        # The numbers are those of the movements, and the list is of the works.
        return works
    if len({track.number for track in tracks}) == len(tracks) and not unit:
        tracks.sort(key=lambda track: track.number)
    return tracks


def read_unnumbered_tracks(reading: Reading, pages: list[list[Line]], front: list[Line]) -> None:
    """The longest run of lines that nothing else explains, and that read as titles."""
    shown = {fold(line.text) for line in front}
    best: list[_Track] = []
    for lines in pages:
        if lines and lines[0].evidence.surface == "label" and best:
            break
        free = set(map(id, reading.unclaimed(lines)))
        run: list[_Track] = []
        unit = ""
        for line in [*lines, None]:
            own_unit, rest = _unit(line.text) if line else ("", "")
            unit = own_unit or unit
            titles = _listed(rest, run_on=bool(own_unit)) if line and id(line) in free else []
            if line and not rest:
                continue
            if line and titles:
                run += [_Track(title, line, unit=unit) for title in titles]
                continue
            run = _under_composers(reading, _without_heading(run, shown))
            works = sum(parse_work(track.title).generic for track in run)
            if len(run) > len(best) and (len(run) > 2 or works > 1 or (len(run) == 2 and run[0].unit)):
                best = run
            run = []
    # A selling line may stand right above or below the list.
    for edge in (0, -1):
        if len(best) > 3 and _is_blurb(best[edge], best):
            del best[edge]
    _keep(reading, best)


def _without_heading(run: list[_Track], shown: set[str]) -> list[_Track]:
    """The back may repeat the front above the list. One such line, set like the others, is the title track."""
    count = next(
        (index for index, track in enumerate(run) if fold(track.title) not in shown or track.unit), len(run)
    )
    if count == 1 and len(run) > 2:
        first = run[0].title
        named = person_likeness(first) >= LIKELY_PERSON or says("sound.group", first)
        if not named and (run[0].line is run[1].line or is_shouted(first) == is_shouted(run[1].title)):
            return run
    return run[count:]


def _listed(text: str, *, run_on: bool) -> list[str]:
    if says("sound.clutter", text.partition(":")[0] if ":" in text else "") or says("title.legal", text):
        return []
    for bullet, least in ((_BULLET, 2), (_LOOSE_BULLET, 2 if run_on else 3)):
        if len(titles := [title for title in bullet.split(text) if title]) >= least:
            return titles if not is_address(text) and not says("sound.clutter", titles[0]) else []
    prose = len(text.split()) > (6 if text.endswith(".") or says("sound.clutter", text) else 14)
    noise = says("imprint.contact", text) or opens_with("sound.clutter", text) or is_just("sound.badge", text)
    label, _, name = text.partition(": ")
    noise = noise or (len(label.split()) < 3 and person_likeness(name) >= LIKELY_PERSON)
    return [] if prose or noise or not re.search(r"[^\W\d_]", text) else [text.lstrip("-–•·* ")]


def _is_blurb(track: _Track, run: list[_Track]) -> bool:
    others = [other for other in run if other is not track]
    if sum(other.line is track.line for other in run) > 1:
        return False
    run_on = len({id(other.line) for other in others}) <= len(others) / 2
    unlike = [
        all(test(other) for other in others) and not test(track)
        for test in (
            lambda found: found.unit,
            lambda found: found.heading,
            lambda found: found.title.endswith(")"),
            lambda found: is_shouted(found.title),
            lambda found: _DURATION.search(found.title),
            lambda found: parse_work(found.title).generic,
        )
    ]
    return run_on or any(unlike) or (bool(styles_in([track.title])) and len(track.title.split()) > 3)


def _under_composers(reading: Reading, run: list[_Track]) -> list[_Track]:
    """The run without the composers' names in it, each given to the titles below it."""
    names = [_names_composer(track.title) for track in run]
    sure = [
        name
        for name, track in zip(names, run, strict=True)
        if name and (is_composer(name) or name != track.title)
    ]
    alternating = len(run) > 3 and all(names[::2]) and not any(names[1::2])
    if not (sure or alternating) or all(names):
        return run
    heading, kept = "", []
    for name, track in zip(names, run, strict=True):
        heading = name or heading
        track.heading = heading if sum(map(bool, names)) > 1 else ""
        kept += [] if name else [track]
    return kept


def _keep(reading: Reading, tracks: list[_Track]) -> None:
    timed = [_DURATION.search(track.title[-80:]) for track in tracks]
    texts = [
        (track.title[: len(track.title) - len(match[0])] if match else track.title).strip(" ,;·–—-")[
            :_LONGEST_TITLE
        ]
        for track, match in zip(tracks, timed, strict=True)
    ]
    for track, match, (title, credit) in zip(tracks, timed, split_credits(texts), strict=True):
        role = Role.COMPOSER if track.heading and not credit else None
        name = reading.name(credit or track.heading)
        unit = (
            track.unit
            if track.unit[:2] in ("CD", "DV", "LP") or not is_shouted(track.unit)
            else track.unit.capitalize()
        )
        fact = reading.fact(reading.sentence(title), track.line)
        if title:
            reading.description.parts.append(Part(fact, name, role, unit, match[1] if match else ""))
        reading.claim(track.line)


def split_credits(texts: list[str]) -> list[tuple[str, str]]:
    """Each title with its artist or composer, where most of the list gives one in the same way."""
    for pattern in _CREDITS:
        matches = [pattern.fullmatch(text) for text in texts]
        pairs = [(match[1], match[2]) for match in matches if match]
        if len(pairs) < max(2, 0.6 * len(texts)):
            continue
        left, right = (sum(_name_likeness(pair[side]) for pair in pairs) / len(pairs) for side in (0, 1))
        in_parentheses = pattern is _CREDITS[0]
        swapped = left > right + 0.1 and not in_parentheses
        if max(left if swapped else 0, right) >= (0.7 if pattern is _CREDITS[2] else 0.4) and (
            swapped or pattern is not _CREDITS[2]
        ):
            return [
                ((match[2], match[1]) if swapped else (match[1], match[2])) if match else (text, "")
                for text, match in zip(texts, matches, strict=True)
            ]
    return [(text, "") for text in texts]


def _name_likeness(text: str) -> float:
    if says("cells.version", text) or opens_with("sound.movement", text) or parse_work(text).generic:
        return 0.0
    if is_composer(text) or is_just("sound.anonymous", text):
        return 1.0
    longer = [word for word in text.split() if len(word) > 3] or text.split()
    capitals = all(not word[0].islower() for word in longer) * (
        0.55 if len(longer) > 1 or is_shouted(text) else 0.4
    )
    return max(list_likeness(text), capitals)
