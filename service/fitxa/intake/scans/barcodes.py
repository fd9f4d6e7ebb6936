"""EAN and UPC numbers, from the bars or from the digits printed with them."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from fitxa.description import Box, Evidence
from fitxa.identifiers import digits, find_eans, find_isbns, is_isbn, isbn13
from fitxa.intake.pages import Line
from fitxa.intake.scans.blurred_bars import is_barred, read_profile
from fitxa.intake.scans.formats import Leaf
from fitxa.intake.scans.geometry import Quad, bounds, cut, sides
from fitxa.intake.scans.images import Pixels

_SEARCH_SIDES = (1200, 300)  # for a barcode on a cover, and for one that fills the picture
_PROFILE = 600  # samples across a patch
_DIGITS_LINE = re.compile(r"[\d \"'|<>]{12,}")


def read_barcodes(pixels: Pixels, lines: Sequence[Line], leaf: Leaf) -> list[Evidence]:
    grey = cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY)
    height, width = grey.shape
    found: dict[str, Box] = {number: bounds(quad, width, height) for number, quad in _decode(grey)}
    patches = [] if found else [quad for side in _SEARCH_SIDES for quad in _striped_patches(grey, side)]
    patches = [quad for quad in patches if not _is_lettering(bounds(quad, width, height), lines)]
    for quad in patches:
        if number := _decode_patch(grey, quad):
            found.setdefault(number, bounds(quad, width, height))
    if not found:
        for line in lines:
            box = line.evidence.box or (0, 0, 1, 1)
            centre = ((box[0] + box[2]) / 2 * width, (box[1] + box[3]) / 2 * height)
            # A table's grain is striped too, so the number must stand by the stripes.
            beside = any(
                cv2.pointPolygonTest(quad, centre, True) > -0.2 * min(sides(quad)[0], 400) for quad in patches
            )
            for number in _printed(line.text, beside_bars=beside):
                found.setdefault(number, box)
    for quad in patches[:2]:
        if not found and (number := _decode_blurred(grey, quad)):
            found[number] = bounds(quad, width, height)
    return [leaf.evidence(number, box) for number, box in found.items()]


def _is_lettering(patch: Box, lines: Sequence[Line]) -> bool:
    """Whether the stripes are text: narrow capitals look like bars, and so do a paragraph's lines."""
    x, y = (patch[0] + patch[2]) / 2, (patch[1] + patch[3]) / 2
    crossing = 0
    for line in lines:
        box = line.evidence.box
        if box and len(set(line.text)) > 4 and line.confidence > 0.8 and box[0] < x < box[2]:
            if box[1] < y < box[3]:
                return True
            crossing += patch[1] < box[1] < patch[3] and sum(map(str.isalpha, line.text)) > 10
    return crossing >= 3


def _printed(text: str, *, beside_bars: bool) -> list[str]:
    """One in ten of any digits has a right check digit, and a verso's ISBN may be another edition's."""
    if _DIGITS_LINE.fullmatch(text):
        bare = digits(text)
        # A price code of two or five digits may follow.
        number = bare[:13] if len(bare) in (15, 18) else bare
        grouped = re.fullmatch(r"\d \d{6} \d{6}|\d \d{5} \d{5} \d", text.strip("<> "))
        if grouped or (number.startswith(("978", "979")) and len(number) == 13):
            return find_eans(number)
    return [isbn13(number) for number in find_isbns(text) if is_isbn(number)] if beside_bars else []


def _decode(grey: Pixels) -> Iterator[tuple[str, Quad]]:
    formats = (zxingcpp.BarcodeFormat.EAN13, zxingcpp.BarcodeFormat.UPCA)
    for code in zxingcpp.read_barcodes(np.ascontiguousarray(grey), formats=formats):
        at = code.position
        corners = [(p.x, p.y) for p in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)]
        # zxing gives a UPC-A as the EAN-13 that starts with a zero.
        number = code.text[1:] if len(code.text) == 13 and code.text[0] == "0" else code.text
        if find_eans(number):
            yield number, np.array(corners, np.float32)


def _striped_patches(grey: Pixels, side: int) -> Iterator[Quad]:
    """Places where strong edges all run one way, each with its first side across the stripes."""
    scale = min(2.0, side / max(grey.shape))
    if min(grey.shape) * scale < 32:
        return
    small = cv2.GaussianBlur(
        cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA), (3, 3), 0
    )
    dx, dy = cv2.Scharr(small, cv2.CV_32F, 1, 0), cv2.Scharr(small, cv2.CV_32F, 0, 1)
    cell = 4
    xx, yy, xy = (
        cv2.blur(cv2.resize(product, None, fx=1 / cell, fy=1 / cell, interpolation=cv2.INTER_AREA), (5, 5))
        for product in (dx * dx, dy * dy, dx * dy)
    )
    aligned = np.hypot(xx - yy, 2 * xy)
    striped = ((aligned > 0.8 * (xx + yy)) & (aligned > 50**2)).astype(np.uint8)
    striped &= _same_way(xx - yy, 2 * xy)
    # A page's edge or a rule is one stripe, too thin to outlast the opening.
    striped = cv2.morphologyEx(striped, cv2.MORPH_OPEN, np.ones((7, 7), np.uint8))
    striped = cv2.morphologyEx(striped, cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8))
    contours, _ = cv2.findContours(striped, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
    for contour in sorted(contours, key=cv2.contourArea, reverse=True)[:3]:
        inside = cv2.drawContours(np.zeros_like(striped), [contour], 0, 1, -1) > 0
        angle = math.atan2(2 * xy[inside].sum(), (xx - yy)[inside].sum()) / 2
        axes = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        points = (contour[:, 0] + 0.5) @ axes.T * cell / scale
        (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
        quiet = (right - left) * 0.3
        corners = [(left - quiet, top), (right + quiet, top), (right + quiet, bottom), (left - quiet, bottom)]
        quad = (np.array(corners) @ axes).astype(np.float32)
        if (right - left) * scale > 80 and any(map(is_barred, _bands(grey, quad))):
            yield quad


def _same_way(cosine: NDArray[np.float32], sine: NDArray[np.float32]) -> NDArray[np.bool_]:
    """Where edges run as those around them do, which parts the bars from their label's border."""
    angle = np.arctan2(sine, cosine)  # doubled, so that a bar's two sides agree
    x, y = np.cos(angle), np.sin(angle)
    return np.asarray(x * cv2.blur(x, (13, 13)) + y * cv2.blur(y, (13, 13)) > 0.3)


def _bands(grey: Pixels, quad: Quad) -> list[NDArray[np.float64]]:
    """Brightness across the patch at several heights, from the middle outwards."""
    bands = np.array_split(cut(grey, quad, _PROFILE, 64), 8)
    return [bands[index].mean(axis=0) for index in (3, 4, 2, 5, 1, 6, 0, 7)]


def _decode_patch(grey: Pixels, quad: Quad) -> str | None:
    """The bars set straight, enlarged and sharpened. Sharpening can invent, so two readings must agree."""
    length, _ = sides(quad)
    width = round(min(max(3 * length, 700), 1400))
    patch = cv2.blur(cut(grey, quad, width, 60), (1, 7))
    votes: Counter[str] = Counter()
    for radius, amount in ((1, 0), (160, 1), (160, 3), (260, 2), (260, 5), (400, 4)):
        soft = cv2.GaussianBlur(patch, (0, 1), width / radius) if amount else patch
        votes.update({number for number, _ in _decode(cv2.addWeighted(patch, 1 + amount, soft, -amount, 0))})
    return next(iter(votes)) if len(votes) == 1 and votes.total() > 1 else None


def _decode_blurred(grey: Pixels, quad: Quad) -> str | None:
    """The ISBN that most bands of the bars give, and at least two."""
    votes = Counter(filter(None, map(read_profile, filter(is_barred, _bands(grey, quad)))))
    for number, count in votes.most_common(1):
        if count > max(1, votes.total() * 0.6) and is_isbn(number):
            return number
    return None
