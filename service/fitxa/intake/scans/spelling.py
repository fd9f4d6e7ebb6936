"""Settling the recogniser's own doubts by the word lists. A letter that it was sure of never changes."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from fitxa.intake.scans.ocr import Glyph
from fitxa.language.lexicon import basque_stems, common_words, forename, is_common_word, is_listed_name
from fitxa.text import fold

_LONGEST_WORD = 40
_DOUBTED_SPACE = 0.02
_ROMAN = re.compile(r"[IVX]+(?![^\W\d])")


def pooled(best: Sequence[Glyph], readings: Sequence[Sequence[Glyph]]) -> list[Glyph]:
    """The best reading of a line, with the letters that its other readings saw as further rivals."""
    glyphs = []
    beside: list[list[Glyph]] = [[] for _ in best]
    for reading in readings:
        for block in Levenshtein.opcodes([g.character for g in best], [g.character for g in reading]):
            for index, other in zip(
                range(block.src_start, block.src_end),
                reading[block.dest_start : block.dest_end],
                strict=False,
            ):
                beside[index].append(other)
    for glyph, others in zip(best, beside, strict=True):
        seen = {rival for other in others for rival in ((other.character, other.probability), *other.rivals)}
        rivals = sorted((rival for rival in seen if rival[0] != glyph.character), key=lambda rival: -rival[1])
        glyphs.append(replace(glyph, rivals=tuple(rivals)))
    return glyphs


def respell(word: Sequence[Glyph]) -> str:
    """An unknown word as the known one that a rival letter makes of it, or as two that nearly parted."""
    letters = [glyph.character for glyph in word]
    text = "".join(letters)
    if not 4 <= len(word) <= _LONGEST_WORD or not text[0].isalpha():
        return text
    # Nearly any Basque stem makes a word with nearly any ending, so a listed word wins a close call.
    known = _known(text)
    swaps = [
        (probability / glyph.probability, "".join([*letters[:index], rival, *letters[index + 1 :]]))
        for index, glyph in enumerate(word)
        for rival, probability in glyph.rivals
        if rival.isalpha() and glyph.character.isalpha() and rival.isupper() == glyph.character.isupper()
    ]
    for odds, swapped in sorted(swaps, reverse=True):
        if (
            (odds > 0.5 and _listed(swapped) and not _listed(text))
            if known
            else (odds > 0.05 and _known(swapped))
        ):
            return swapped
    for index in range(2, 0 if known else len(word)):
        first, second = "".join(letters[:index]), "".join(letters[index:])
        if (
            word[index].space_before > _DOUBTED_SPACE
            and _listed(first)
            and (_listed(second) or _ROMAN.match(second))
        ):
            return f"{first} {second}"
    return text


def _listed(word: str) -> bool:
    """Whether it is known as it stands, and not only as a declined Basque stem."""
    stems = common_words("baq")
    return _known(word) and (
        fold(word) in stems or is_listed_name(word) or stems.isdisjoint(basque_stems(fold(word)))
    )


def _known(text: str) -> bool:
    word = text.rstrip('.,;:!?»")')
    if len(word) < 2 or not word.isalpha():
        return False
    return is_common_word(word) or is_listed_name(word) or any(map(forename, basque_stems(word)))
