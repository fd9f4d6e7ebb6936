"""What the ink of one line says beyond its letters: their size, and where its words part."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from fitxa.intake.scans.images import Pixels
from fitxa.intake.scans.ocr import STRIP_HEIGHT, Glyph
from fitxa.intake.scans.spelling import respell
from fitxa.text import unaccent

_SHORT = frozenset("aceimnorstuvwxz")
_X_HEIGHT = 0.7  # of a capital's, in most faces
_USUAL_SHARE = 0.62
_AFTER_PHONOGRAM = re.compile(r"(?:\S{1,3} ?)?©|(?:19|20)\d\d\b")


class Blot(NamedTuple):
    left: int
    right: int
    top: int
    height: int


class Ink(NamedTuple):
    mask: NDArray[np.bool_]
    blots: list[Blot]  # from the left


def contrasted(strip: Pixels) -> Pixels:
    """The line in grey, dark on light, along its colours' widest spread, so that red on green shows."""
    colours = strip.reshape(-1, 3).astype(np.float32)
    colours -= colours.mean(axis=0)
    levels = (colours @ np.linalg.eigh(colours.T @ colours)[1][:, -1]).reshape(strip.shape[:2])
    low, high = np.percentile(levels, (1, 99))
    grey: Pixels = ((levels - low) * 255 / max(high - low, 1)).clip(0, 255).astype(np.uint8)
    paper = np.concatenate([grey[:3], grey[-3:]]).mean()
    return grey if paper > grey[STRIP_HEIGHT // 3 : -STRIP_HEIGHT // 3].mean() else 255 - grey


def ink_of(strip: Pixels) -> Ink:
    """The ink in the line's own band; neighbouring lines' tails are left out."""
    _, dark = cv2.threshold(contrasted(strip), 0, 255, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(dark)
    left, top, width, height, area = stats.T
    kept = (area > 5) & (top < 0.8 * STRIP_HEIGHT) & (top + height > 0.25 * STRIP_HEIGHT)
    kept[0] = False
    blots = np.stack([left, left + width, top, height], axis=1)[kept].tolist()
    return Ink(kept[labels], sorted(Blot(*blot) for blot in blots))


def letter_share(glyphs: Sequence[Glyph], ink: Ink) -> float:
    """A capital's height in this line's type, as a share of the strip's, whether or not it has capitals."""
    letters = [unaccent(glyph.character) for glyph in glyphs if glyph.character.isalnum()]
    heights = [blot.height for blot in ink.blots if 0.22 * STRIP_HEIGHT < blot.height < STRIP_HEIGHT]
    if len(heights) < 0.6 * len(letters):
        # Letters that touch are measured each in its own stretch of the strip.
        cuts = [max(round((a.x + b.x) / 2), 0) for a, b in pairwise(glyphs)]
        rows = [int(stretch.any(axis=1).sum()) for stretch in np.split(ink.mask, cuts, axis=1)]
        heights = [height for height in rows if 0.22 * STRIP_HEIGHT < height < STRIP_HEIGHT]
    if not heights or not letters:
        return _USUAL_SHARE
    tall = sum(letter not in _SHORT for letter in letters) / len(letters)
    # The commoner kind of letter is the surer measure.
    rank, share = ((1 - tall) * 0.4, _X_HEIGHT) if tall < 0.3 else (1 - tall * 0.55, 1)
    height = np.quantile(heights, rank) / share
    return min(max(float(height) / STRIP_HEIGHT, 0.3), 0.95)


def spell(glyphs: Sequence[Glyph], blots: Sequence[Blot]) -> str:
    """The line's text, with spaces that the recogniser lost put back and those of spaced-out type removed."""
    gaps = _gaps(glyphs, blots)
    spaces = [glyph.space_before == 1 for glyph in glyphs[1:]]
    lettered = [a.character.isalpha() and b.character.isalpha() for a, b in pairwise(glyphs)]
    between = [(gap, space) for gap, space, letters in zip(gaps, spaces, lettered, strict=True) if letters]
    usual = median(gap for gap, _ in between) if between else 0
    spaced_out = len(between) >= 3 and sum(space for _, space in between) > 0.5 * len(between)
    words = [[glyphs[0]]]
    for glyph, gap, space, letters in zip(glyphs[1:], gaps, spaces, lettered, strict=True):
        if spaced_out and letters and usual:
            space = gap > 1.6 * usual
        elif not space and len(between) >= 3:
            wide = gap >= max((1.5 if glyph.space_before > 0.2 else 2) * usual, usual + 4)
            plain = letters and gap >= max(2.5 * usual, usual + 9)
            space = (wide and glyph.space_before > (0.03 if letters else 0.25)) or (
                plain and glyph.space_before > 0.001
            )
        if _raised_dot(words[-1][-1], glyph, blots):
            words[-1].append(replace(glyph, character="·", rivals=()))
        elif space:
            words.append([])
        words[-1].append(glyph)
    text = " ".join(map(respell, words))
    return _unread_sign(text, glyphs[0], blots) + text


def _raised_dot(before: Glyph, after: Glyph, blots: Sequence[Blot]) -> bool:
    """Whether the dot of Catalan's l·l stands unread between two letters."""
    return before.character + after.character in ("ll", "LL") and any(
        max(blot.height, blot.right - blot.left) < 0.22 * STRIP_HEIGHT
        and before.x - 6 < (blot.left + blot.right) / 2 < after.x + 6
        and 0.3 * STRIP_HEIGHT < blot.top < 0.6 * STRIP_HEIGHT
        for blot in blots
    )


def _unread_sign(text: str, first: Glyph, blots: Sequence[Blot]) -> str:
    """The recogniser has no ¡ or ℗ and may pass over one in silence; its ink is still there, before the text."""
    before = [blot for blot in blots if blot.right < first.x - 4 and blot.height > 0.3 * STRIP_HEIGHT]
    if not before or not any(blot.left >= before[0].right and blot.left < first.x for blot in blots):
        return ""
    shape = (before[0].right - before[0].left) / before[0].height
    if shape < 0.4 and "!" in text and text[0].isupper():
        return "¡"
    return "℗ " if 0.8 < shape < 1.25 and _AFTER_PHONOGRAM.match(text) else ""


def _gaps(glyphs: Sequence[Glyph], blots: Sequence[Blot]) -> list[int]:
    """The widest blank between each glyph and the next."""
    places = [glyph.x for glyph in glyphs]
    gaps = [0] * (len(glyphs) - 1)
    reach = blots[0].right if blots else 0
    for left, right, _, _ in blots:
        index = int(np.searchsorted(places, (reach + left) / 2)) - 1
        if 0 <= index < len(gaps):
            gaps[index] = max(gaps[index], left - reach)
        reach = max(reach, right)
    return gaps
