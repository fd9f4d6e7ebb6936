"""What the ink of one line says beyond its letters: their size, and where its words part."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

import cv2
import numpy as np

from fitxa.intake.scans.images import Pixels
from fitxa.intake.scans.ocr import STRIP_HEIGHT, Glyph
from fitxa.text import unaccent

_SHORT = frozenset("aceimnorstuvwxz")
_X_HEIGHT = 0.7  # of a capital's, in most faces

Mark = tuple[int, int, int]  # a blot of ink: its left, right and height


def contrasted(strip: Pixels) -> Pixels:
    """The line in grey, dark on light, along the colours' widest spread: red on green shows as well as black."""
    colours = strip.reshape(-1, 3).astype(np.float32)
    colours -= colours.mean(axis=0)
    levels = (colours @ np.linalg.eigh(colours.T @ colours)[1][:, -1]).reshape(strip.shape[:2])
    low, high = np.percentile(levels, (1, 99))
    grey: Pixels = ((levels - low) * 255 / max(high - low, 1)).clip(0, 255).astype(np.uint8)
    paper = np.concatenate([grey[:3], grey[-3:]]).mean()
    return grey if paper > grey[STRIP_HEIGHT // 3 : -STRIP_HEIGHT // 3].mean() else 255 - grey


def marks(strip: Pixels) -> list[Mark]:
    """The blots in the line's own band, from the left; neighbouring lines' tails are left out."""
    _, ink = cv2.threshold(contrasted(strip), 0, 255, cv2.THRESH_BINARY_INV | cv2.THRESH_OTSU)
    return sorted(
        (left, left + width, height)
        for left, top, width, height, area in cv2.connectedComponentsWithStats(ink)[2][1:].tolist()
        if area > 5 and top < 0.8 * STRIP_HEIGHT and top + height > 0.25 * STRIP_HEIGHT
    )


def capital_height(text: str, heights: Sequence[float]) -> float:
    """The height of a capital in the type whose letters, spelling `text`, have these heights."""
    letters = [letter for letter in unaccent(text) if letter.isalnum()]
    tall = sum(letter not in _SHORT for letter in letters) / max(len(letters), 1)
    if tall < 0.3:
        return float(np.quantile(heights, (1 - tall) * 0.4)) / _X_HEIGHT
    return float(np.quantile(heights, 1 - tall * 0.55))


def letter_share(text: str, blots: Sequence[Mark]) -> float:
    """A capital's height as a share of the strip's; the usual share where the ink is too tangled to tell."""
    heights = [height for _, _, height in blots if 0.22 * STRIP_HEIGHT < height < STRIP_HEIGHT]
    if len(heights) < 0.4 * sum(map(str.isalnum, text)) or not heights:
        return 0.68 if text.isupper() else 0.58
    return min(max(capital_height(text, heights) / STRIP_HEIGHT, 0.35), 0.95)


def spell(glyphs: Sequence[Glyph], blots: Sequence[Mark]) -> str:
    """The line's text, with spaces that the recogniser lost put back and those of spaced-out type removed."""
    gaps = _gaps(glyphs, blots)
    spaces = [glyph.space_before == 1 for glyph in glyphs[1:]]
    lettered = [a.character.isalpha() and b.character.isalpha() for a, b in pairwise(glyphs)]
    between = [(gap, space) for gap, space, letters in zip(gaps, spaces, lettered, strict=True) if letters]
    usual = median(gap for gap, _ in between) if between else 0
    spaced_out = len(between) >= 3 and sum(space for _, space in between) > 0.5 * len(between)
    text = glyphs[0].character
    for glyph, gap, space, letters in zip(glyphs[1:], gaps, spaces, lettered, strict=True):
        if spaced_out and letters and usual:
            space = gap > 1.6 * usual
        elif not space and len(between) >= 3:
            wide = gap >= max(2 * usual, usual + 4)
            plain = letters and gap >= max(2.5 * usual, usual + 9)
            space = (wide and glyph.space_before > (0.03 if letters else 0.25)) or (
                plain and glyph.space_before > 0.001
            )
        text += " " * space + glyph.character
    return text


def _gaps(glyphs: Sequence[Glyph], blots: Sequence[Mark]) -> list[int]:
    """The widest blank between each glyph and the next."""
    places = [glyph.x for glyph in glyphs]
    gaps = [0] * (len(glyphs) - 1)
    reach = blots[0][1] if blots else 0
    for left, right, _ in blots:
        index = int(np.searchsorted(places, (reach + left) / 2)) - 1
        if 0 <= index < len(gaps):
            gaps[index] = max(gaps[index], left - reach)
        reach = max(reach, right)
    return gaps
