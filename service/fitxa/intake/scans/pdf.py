"""A PDF's pages, from their text layer where it is sound and by OCR where it is not."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Any

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw

from fitxa.concurrency import PDFIUM_LOCK
from fitxa.description import Box
from fitxa.errors import InputError
from fitxa.intake.items import Upload
from fitxa.intake.pages import Line, Page
from fitxa.intake.scans.barcodes import read_barcodes
from fitxa.intake.scans.formats import Leaf, leaves
from fitxa.intake.scans.images import Pixels, check_size, preview
from fitxa.intake.scans.layout import Piece, page_lines, union
from fitxa.intake.scans.picture import read_picture
from fitxa.text import tidy

_RENDERED_SIDE = 2000
_CAPITAL = 0.68  # of the font's size
_PAGE_CHARACTERS = 20_000  # twice a dense newspaper page; what follows says nothing of the item
_PAGE_PIECES = 1500


@dataclass(frozen=True, slots=True)
class _Character:
    text: str
    frame: Box
    size: float
    quarters: int
    after_space: bool


def read_pdf(upload: Upload, surface: str) -> list[Page]:
    pages = []
    for leaf, pixels, lines in _extract(upload, surface):
        if lines:
            barcodes = read_barcodes(pixels, lines, leaf)
            pages.append(Page(leaf.surface, leaf.source, lines, barcodes, preview(pixels)))
        else:
            pages.append(read_picture(pixels, leaf))
    return pages


def _extract(upload: Upload, surface: str) -> list[tuple[Leaf, Pixels, list[Line]]]:
    """Everything that needs pdfium, so that its lock is not held during OCR."""
    with PDFIUM_LOCK, closing(_open(upload)) as document:
        if not len(document):
            raise InputError(upload.name, "the PDF has no pages")
        try:
            return [_page(document, leaf) for leaf in leaves(upload.name, surface, len(document))]
        except pdfium.PdfiumError:
            raise InputError(upload.name, "a page of the PDF is damaged") from None


def _open(upload: Upload) -> Any:
    # pypdfium2's own opening blames an empty document on whatever error the last one left behind.
    if handle := raw.FPDF_LoadMemDocument64(upload.content, len(upload.content), None):
        return pdfium.PdfDocument(handle)
    if raw.FPDF_GetLastError() in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
        raise InputError(upload.name, "the PDF is encrypted; save a copy without its password")
    raise InputError(upload.name, "the PDF is damaged, is cut short or has no pages")


def _page(document: Any, leaf: Leaf) -> tuple[Leaf, Pixels, list[Line]]:
    with closing(document[leaf.index]) as page:
        width, height = page.get_size()
        if not 0 < min(width, height) <= max(width, height) < math.inf:
            raise InputError(leaf.source, "the PDF's page has no size")
        pictured = _pictured_area(page, leaf) / (width * height)
        with closing(page.render(scale=_RENDERED_SIDE / max(width, height), rev_byteorder=True)) as bitmap:
            pixels = np.array(bitmap.to_numpy()[..., :3])
        characters = list(_characters(page))
    text = "".join(character.text for character in characters)
    unmapped = sum(unicodedata.category(c) in ("Co", "Cc", "Cn") or c == "\ufffd" for c in text)
    # A scan with a stamp or a page number typed over it has a text layer that says nothing of the page.
    if unmapped > len(text) / 10 or sum(map(str.isalpha, text)) < (120 if pictured > 0.6 else 3):
        return leaf, pixels, []
    return leaf, pixels, _lines(characters, width, height, leaf)


def _pictured_area(page: Any, leaf: Leaf) -> float:
    """How much of the page its images cover. One past the limit is refused before it is decoded."""
    area = 0.0
    for image in page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE]):
        check_size(image.get_px_size(), leaf.source)
        left, bottom, right, top = image.get_bounds()
        area += (right - left) * (top - bottom)
    return area


def _characters(page: Any) -> Iterator[_Character]:
    """The characters on the page, placed as a viewer shows it."""
    left, bottom, right, top = page.get_bbox()
    rotation = page.get_rotation() // 90
    matrix, spaced = raw.FS_MATRIX(), False
    with closing(page.get_textpage()) as layer:
        for index in range(min(layer.count_chars(), _PAGE_CHARACTERS)):
            point = raw.FPDFText_GetUnicode(layer, index)
            # pdfium marks a hyphen at the end of a line with U+0002.
            text = "-" if point == 2 else chr(point) if point < 0x110000 else "\ufffd"
            if text.isspace():
                spaced = True
                continue
            x0, y0, x1, y1 = layer.get_charbox(index, loose=True)
            if not (left <= (x0 + x1) / 2 <= right and bottom <= (y0 + y1) / 2 <= top):
                continue  # cropped away, as a printer's marks are
            raw.FPDFText_GetMatrix(layer, index, matrix)
            size = abs(raw.FPDFText_GetFontSize(layer, index)) * math.hypot(matrix.c, matrix.d) * _CAPITAL
            quarters = round(-math.atan2(matrix.b, matrix.a) / (math.pi / 2)) + rotation
            frame = _turn((x0 - left, top - y1, x1 - left, top - y0), right - left, top - bottom, rotation)
            yield _Character(text, frame, size, quarters % 4, spaced)
            spaced = False


def _turn(frame: Box, width: float, height: float, quarters: int) -> Box:
    """A frame on a page of this size, once the page is turned clockwise."""
    left, top, right, bottom = frame
    for _ in range(quarters % 4):
        left, top, right, bottom = height - bottom, left, height - top, right
        width, height = height, width
    return left, top, right, bottom


def _lines(characters: list[_Character], width: float, height: float, leaf: Leaf) -> list[Line]:
    main = Counter(character.quarters for character in characters).most_common(1)[0][0]
    pieces = []
    for run in _runs(characters)[:_PAGE_PIECES]:
        left, top, right, bottom = frame = union([character.frame for character in run])
        box = (left / width, top / height, right / width, bottom / height)
        size = median(character.size for character in run)
        upright = _turn(frame, width, height, -main)
        pieces.append(Piece(_spell(run), upright, box, size, quarters=(run[0].quarters - main) % 4))
    return page_lines(pieces, *((height, width) if main % 2 else (width, height)), leaf, tidy)


def _gap(before: _Character, after: _Character) -> float:
    """How far along its line a character starts after another; infinite when it is on another line."""
    (start, top, end, bottom), (left, other_top, _, other_bottom) = (
        _turn(each.frame, 0, 0, -each.quarters) for each in (before, after)
    )
    level = min(bottom, other_bottom) - max(top, other_top) > 0.5 * min(
        bottom - top, other_bottom - other_top
    )
    return (
        left - end if level and before.quarters == after.quarters and left >= start - after.size else math.inf
    )


def _runs(characters: list[_Character]) -> list[list[_Character]]:
    runs: list[list[_Character]] = []
    for character in characters:
        if not runs or _gap(runs[-1][-1], character) > 2 * character.size:
            runs.append([])
        runs[-1].append(character)
    return runs


def _spell(run: list[_Character]) -> str:
    """The run's text. pdfium puts a space after every letter of spaced-out type; only the wider gaps are."""
    gaps = [_gap(before, after) for before, after in pairwise(run)]
    spaces = [character.after_space for character in run[1:]]
    if len(gaps) >= 3 and sum(spaces) > 0.7 * len(gaps):
        usual = median(gaps)
        spaces = [gap > usual + 0.25 * run[0].size for gap in gaps]
    return run[0].text + "".join(" " * space + each.text for space, each in zip(spaces, run[1:], strict=True))
