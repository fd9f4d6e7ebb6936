"""Whether words are on the item, and on which of its lines."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from rapidfuzz import fuzz, process

from fitxa.description import Evidence
from fitxa.drafting.model.policy import grounding
from fitxa.identifiers import digits, find_isbns, is_isbn, isbn13, parse_legal_deposit
from fitxa.text import unaccent, words

# A word, with the full stop that may show it to be abbreviated, or a number.
_TOKEN = re.compile(r"[^\W\d_]+\.?|\d+")
_THOUSANDS = re.compile(r"(?<=\d)\.(?=\d{3}(?!\d))")
_MISREAD_FROM, _LIKENESS = 5, 80
_NAME_LINES = 3
_SHORTEST_NUMBER = 3


def tokens(text: str) -> list[str]:
    """Words and numbers, in their own case and without accents."""
    return _TOKEN.findall(_THOUSANDS.sub("", unaccent(text)))


def _key(token: str) -> str:
    return (token.lstrip("0") or "0") if token.isdigit() else token.rstrip(".").casefold()


class Wording:
    """The item's lines, and `accepted` texts that vouch for their words without being evidence."""

    def __init__(self, lines: Iterable[Evidence], accepted: Iterable[str] = ()) -> None:
        self._lines = list(dict.fromkeys(lines))
        self._texts = [*(line.text for line in self._lines), *accepted]
        self._places: dict[str, set[int]] = defaultdict(set)
        for number, text in enumerate(self._texts):
            # "2.019" may be one number or two, and "SS 11/91" gives the year 1991.
            deposit = parse_legal_deposit(text)
            for token in (
                *tokens(text),
                *re.findall(r"\d+", text),
                *([str(deposit.year)] if deposit else ()),
            ):
                self._places[_key(token)].add(number)
        self._words = [word for word in self._places if not word.isdigit()]

    def has(self, token: str) -> bool:
        return bool(self._find(token))

    def has_name(self, name: str) -> bool:
        """Its words, on neighbouring lines: one person's forename with another's surname is nobody."""
        first, *others = [self._find(token) for token in tokens(name)] or [set()]
        return any(all(self._near(line, places) for places in others) for line in first)

    def has_identifier(self, value: str) -> bool:
        return bool(self._identifier_places(value))

    def identifier_lines(self, value: str) -> list[Evidence]:
        return [self._lines[place] for place in self._identifier_places(value) if place < len(self._lines)][
            :1
        ]

    def quoted(self, quotes: Sequence[str]) -> list[Evidence]:
        """The lines behind each quotation that is really there."""
        return [line for quote in quotes if self.has_name(quote) for line in self.lines_with(quote)]

    def lines_with(self, text: str, preferred: Sequence[Evidence] = ()) -> list[Evidence]:
        """The fewest lines that hold the text's words."""
        holding: dict[int, set[str]] = defaultdict(set)
        for token in set(tokens(text)):
            for place in self._find(token):
                if place < len(self._lines):
                    holding[place].add(_key(token))
        chosen: list[int] = []
        found: set[str] = set()

        def gain(place: int) -> tuple[int, bool, int]:
            return sum(map(len, holding[place] - found)), self._lines[place] in preferred, -place

        # A lone "de" or "y" is on many lines and points to none of them.
        while holding and gain(best := max(holding, key=gain))[0] > (2 if chosen else 0):
            chosen.append(best)
            found |= holding.pop(best)
        return [self._lines[place] for place in sorted(chosen)]

    def _near(self, line: int, places: set[int]) -> bool:
        if line >= len(self._lines):
            return line in places
        return not places.isdisjoint(range(line - _NAME_LINES + 1, min(line + _NAME_LINES, len(self._lines))))

    def _find(self, token: str) -> set[int]:
        """Numbers must be exact. A word may be abbreviated, declined in Basque, or misread by OCR."""
        key = _key(token)
        if key.isdigit():
            return self._places.get(key, set())
        forms = [key, *(key + ending for ending in grounding().endings if len(key) > 2)]
        if token.endswith("."):
            forms += [word for word in self._words if word.startswith(key)]
        places = {place for form in forms for place in self._places.get(form, ())}
        if places or len(key) < _MISREAD_FROM:
            return places
        alike = process.extract(key, self._words, scorer=fuzz.ratio, score_cutoff=_LIKENESS)
        # Typed text has no misreadings: there, Fernández is not Hernández.
        return {
            place
            for word, _, _ in alike
            for place in self._places[word]
            if place < len(self._lines) and self._lines[place].box
        }

    def _identifier_places(self, value: str) -> list[int]:
        deposit, number = parse_legal_deposit(value), value.partition("(")[0]
        compact = "".join(words(number))
        whole = re.compile(r"(?<!\d)" + r"[\W_]{0,3}".join(map(re.escape, compact[:200])) + r"(?!\d)", re.I)

        def holds(text: str) -> bool:
            if deposit and parse_legal_deposit(text) == deposit:
                return True
            if is_isbn(number) and isbn13(number) in map(isbn13, find_isbns(text)):
                return True
            # Part of a longer number is not that number.
            printed = [digits(found) for found in find_isbns(text)]
            is_part = any(compact.upper() in found and compact.upper() != found for found in printed)
            return not is_part and whole.search(unaccent(text)) is not None

        if not _SHORTEST_NUMBER <= len(compact) <= 200:
            return []
        return [place for place, text in enumerate(self._texts) if holds(text)]
