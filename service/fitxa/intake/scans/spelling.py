"""Settling the recogniser's own doubts by the word lists. A letter that it was sure of never changes."""

import re
from collections.abc import Sequence

from fitxa.intake.scans.ocr import Glyph
from fitxa.language.lexicon import forename, is_common_word, surname

_LONGEST_WORD = 40
_DOUBTED_SPACE = 0.02
_ROMAN = re.compile(r"[IVX]+(?![^\W\d])")


def respell(word: Sequence[Glyph]) -> str:
    """An unknown word as the known one that a rival letter makes of it, or as two that nearly parted."""
    letters = [glyph.character for glyph in word]
    text = "".join(letters)
    if not 4 <= len(word) <= _LONGEST_WORD or not text[0].isalpha() or _known(text):
        return text
    swaps = [
        (probability / glyph.probability, "".join([*letters[:index], rival, *letters[index + 1 :]]))
        for index, glyph in enumerate(word)
        for rival, probability in glyph.rivals
        if rival.isalpha() and glyph.character.isalpha() and rival.isupper() == glyph.character.isupper()
    ]
    for odds, swapped in sorted(swaps, reverse=True):
        if odds > 0.1 and _known(swapped):
            return swapped
    index = max(range(1, len(word)), key=lambda each: word[each].space_before)
    first, second = "".join(letters[:index]), "".join(letters[index:])
    if (
        word[index].space_before > _DOUBTED_SPACE
        and _known(first)
        and (_known(second) or _ROMAN.match(second))
    ):
        return f"{first} {second}"
    return text


def _known(text: str) -> bool:
    word = text.rstrip('.,;:!?»")')
    return len(word) > 1 and word.isalpha() and bool(is_common_word(word) or forename(word) or surname(word))
