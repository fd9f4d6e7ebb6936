"""Where the page lies in a picture, and which way its lines run."""

import math
from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from fitxa.description import Box
from fitxa.intake.scans.images import Pixels

Quad = NDArray[np.float32]  # four corners, clockwise; for a line, from the top of its first letter
Matrix = NDArray[np.float64]


def sides(quad: Quad) -> tuple[float, float]:
    """Length along the first edge, and across it."""
    top, right, bottom, left = np.linalg.norm(np.roll(quad, -1, axis=0) - quad, axis=1)
    return float(top + bottom) / 2, float(left + right) / 2


def heading(quad: Quad) -> float:
    """The direction of the first edge, in radians."""
    x, y = quad[1] - quad[0] + quad[2] - quad[3]
    return math.atan2(y, x)


def turned(quad: Quad, quarters: int) -> Quad:
    return np.roll(quad, -quarters, axis=0)


def facing(quad: Quad, angle: float) -> Quad:
    """The same corners, started so that the first edge runs nearest to `angle`."""
    return max((turned(quad, n) for n in range(4)), key=lambda each: math.cos(heading(each) - angle))


def rectangle(width: float, height: float) -> Quad:
    return np.array([[0, 0], [width, 0], [width, height], [0, height]], np.float32)


def project(quad: Quad, matrix: Matrix) -> Quad:
    return np.asarray(cv2.perspectiveTransform(quad[np.newaxis], matrix)[0], np.float32)


def bounds(quad: Quad, width: float = 1, height: float = 1) -> Box:
    (left, top), (right, bottom) = quad.min(axis=0).tolist(), quad.max(axis=0).tolist()
    return left / width, top / height, right / width, bottom / height


def overlap(first: Quad, second: Quad) -> float:
    return float(cv2.intersectConvexConvex(first, second)[0])


def cut(pixels: Pixels, quad: Quad, width: int, height: int) -> Pixels:
    """What lies in the quadrilateral, as a rectangle of this size."""
    # Warping samples single points, so large lettering is cut at its own size and then averaged down.
    over = max(1, round(sides(quad)[1] / height))
    matrix = cv2.getPerspectiveTransform(quad, rectangle(width * over, height * over))
    flat = cv2.warpPerspective(
        pixels, matrix, (width * over, height * over), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
    )
    return np.asarray(cv2.resize(flat, (width, height), interpolation=cv2.INTER_AREA), np.uint8)


def main_axis(quads: Sequence[Quad]) -> float:
    """The direction that most text runs in, or its opposite."""
    lines = []
    for quad in quads:
        length, height = sides(quad)
        angle = heading(quad) + (math.pi / 2 if height > length else 0)
        lines.append((angle, abs(length - height) * math.sqrt(min(length, height))))

    def along(axis: float) -> list[tuple[float, float]]:
        return [(angle, weight) for angle, weight in lines if abs(math.sin(angle - axis)) < 0.2]

    def support(axis: float) -> float:
        # Most pictures are taken upright.
        return sum(weight for _, weight in along(axis)) * (2 if abs(math.sin(axis)) < 0.5 else 1)

    longest = sorted(lines, key=lambda line: -line[1])[:30]
    near = along(max((angle for angle, _ in longest), key=support))
    return (
        math.atan2(sum(w * math.sin(2 * a) for a, w in near), sum(w * math.cos(2 * a) for a, w in near)) / 2
    )


def flatten(pixels: Pixels, lines: Sequence[Quad], angle: float) -> tuple[Matrix, float, float]:
    """The map from the picture to the page, upright and flat, with that page's width and height."""
    outline = _outline(pixels, lines)
    if outline is not None:
        outline = facing(outline, angle)
        width, height = sides(outline)
        matrix = cv2.getPerspectiveTransform(outline, rectangle(width, height))
        longest = max(lines, key=lambda quad: sides(quad)[0])
        if abs(math.sin(2 * heading(project(longest, matrix)))) < 0.1:
            return matrix, width, height
    width, height = sides(facing(rectangle(pixels.shape[1], pixels.shape[0]), angle))
    centre = np.array([pixels.shape[1], pixels.shape[0]]) / 2
    matrix = np.vstack([cv2.getRotationMatrix2D(centre.tolist(), math.degrees(angle), 1), [0, 0, 1]])
    matrix[:2, 2] += np.array([width, height]) / 2 - centre
    return matrix, width, height


def _outline(pixels: Pixels, lines: Sequence[Quad]) -> Quad | None:
    """The largest clear four-sided shape that holds all the text."""
    scale = 400 / max(pixels.shape[:2])
    if min(pixels.shape[:2]) * scale < 20:
        return None
    small = cv2.medianBlur(cv2.resize(pixels, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA), 5)
    centres = [(quad.mean(axis=0) * scale).tolist() for quad in lines]
    # Ratios, unlike differences, are the same in a shadow as in the light.
    levels = (np.log1p(small / np.float32(12)) * 80).astype(np.uint8)
    for threshold in (120, 70, 40, 20):
        edges = cv2.dilate(cv2.Canny(levels, threshold / 2, threshold), np.ones((3, 3), np.uint8))
        near = cv2.dilate(edges, np.ones((3, 3), np.uint8))
        contours, _ = cv2.findContours(edges, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)
        hulls = [cv2.convexHull(contour) for contour in contours if len(contour) > 3]
        for hull in sorted(hulls, key=cv2.contourArea, reverse=True)[:6]:
            corners = cv2.approxPolyDP(hull, 0.02 * cv2.arcLength(hull, True), True)
            if (
                len(corners) == 4
                and 0.12 < cv2.contourArea(corners) / edges.size < 0.92
                and near[cv2.polylines(np.zeros_like(near), [corners], True, 1) > 0].mean() > 0.8 * 255
                and all(cv2.pointPolygonTest(corners, centre, False) > 0 for centre in centres)
            ):
                quad: Quad = (corners[:, 0] / scale).astype(np.float32)
                return quad if cv2.contourArea(quad, True) > 0 else quad[::-1].copy()
    return None
