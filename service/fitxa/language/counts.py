"""How many units of a carrier a text counts."""

import re

from fitxa.language.numerals import cardinal_value
from fitxa.text import plain

_BEFORE = re.compile(r"(?<![\w.,/-])(\w+) ?(?:x )?(?:dis[ck]o?s? (?:\w+ )?\(?)?$")
# Basque counts one, and often two, after the noun; so does "DVD (2 discos)".
_AFTER = re.compile(
    r"\)? (?:x ?|\()?(\d{1,3}(?!\d)|bat|bi)(?![\w.,/]\w| ?(?:cm|mm|x|[kmgt]b|min|p\b|or|\d/|\"))"
)
_ONE = ("un", "una", "a", "an", "one", "une")


def unit_count(text: str, start: int, end: int) -> int:
    """The number that stands beside the carrier named in this span; one where there is none."""
    lower = plain(text)
    for match in (_BEFORE.search(lower[max(0, start - 40) : start]), _AFTER.match(lower, end)):
        count = match and (1 if match[1] in _ONE else cardinal_value(match[1]))
        if count and count < 1000:
            return count
    return 1
