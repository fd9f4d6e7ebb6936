"""Place names in the language of cataloguing (rc 15.2.1B)."""

import re
from dataclasses import dataclass
from functools import cache

from fitxa.language import lexicon
from fitxa.policy.data import Knowledge, load
from fitxa.text import fold


class _Places(Knowledge):
    basque: str
    other: str
    genitives: dict[str, str]


@dataclass(frozen=True, slots=True)
class Toponym:
    spa: str
    baq: str
    others: tuple[str, ...] = ()
    is_basque: bool = False

    def name(self, language: str) -> str:
        return self.baq if language == "baq" else self.spa

    @property
    def forms(self) -> tuple[str, ...]:
        return (self.spa, self.baq, *self.others)

    @property
    def genitive(self) -> str:
        """The Basque form in -ko: Espainiako, Irungo, Gasteizko."""
        name = self.baq
        ending = "ko" if name[-1] in "aeiousz" else "go" if name[-1] in "nl" else "eko"
        return _places().genitives.get(name) or re.sub("tz$", "z", name) + ending


@cache
def _places() -> _Places:
    return load("vocabularies/place-names.yaml", _Places)


@cache
def _by_form() -> dict[str, Toponym]:
    found: dict[str, Toponym] = {}
    for entries, is_basque in ((_places().other, False), (_places().basque, True)):
        for entry in entries.split(";"):
            spanish, *rest = (name.strip() for name in entry.split("/"))
            place = Toponym(spanish, rest[0] if rest else spanish, tuple(rest[1:]), is_basque)
            found |= dict.fromkeys(map(fold, place.forms), place)
    return found


@cache
def _by_genitive() -> dict[str, Toponym]:
    return {fold(place.genitive): place for place in _by_form().values()}


def toponym(name: str) -> Toponym | None:
    """A known place, by any of its names."""
    return _by_form().get(fold(name)) or (Toponym(name, name) if lexicon.place(name) else None)


def place_name(name: str, language: str) -> str:
    """The place's name in Basque or Spanish; in any other language, or for an unknown place, as it is."""
    place = _by_form().get(fold(name))
    return place.name(language) if place and language in ("baq", "spa") else name


def from_genitive(words: str) -> Toponym | None:
    """The known place of "Bilboko" or "Irungo"."""
    if place := _by_genitive().get(fold(words)):
        return place
    stem = re.sub("[kg]o$", "", words)
    stems = (stem, stem.removesuffix("e"), f"{stem}a", re.sub("z$", "tz", stem)) if stem != words else ()
    return next(filter(None, map(toponym, stems)), None)


def qualified_name(name: str, language: str, *, is_place: bool) -> str:
    """A name and its "(Place)" in the language of cataloguing; the name itself only where it is a place's."""
    entry, bracket, qualifier = name.partition(" (")
    entry = place_name(entry, language) if is_place else entry
    closed = bracket and qualifier.endswith(")")
    return f"{entry} ({place_name(qualifier[:-1], language)})" if closed else entry + bracket + qualifier
