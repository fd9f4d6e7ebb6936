"""A surface's text as a seeded scan or phone photo, for trying the whole way from an image.

The typesetter knows only the text: sizes follow from a line's place, length and capitals.
"""

import io
import random
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

Colour = tuple[int, int, int]

_DISPLAY = ("title_page", "front", "label", "screen")
_COLOURED = ("front", "back", "spine", "label", "screen")
_SHAPES = {"label": (1300, 1300), "screen": (1500, 1050), "spine": (1700, 230)}
_BOOK = (1150, 1700)
_PAPERS = ((253, 252, 248), (247, 241, 226), (240, 231, 208), (244, 244, 242))
_DARK = ((24, 48, 82), (112, 30, 36), (28, 74, 62), (34, 32, 38), (84, 48, 96))
_LIGHT = ((240, 204, 92), (206, 226, 232), (238, 226, 204), (236, 168, 128))
_TABLES = ((128, 88, 52), (72, 50, 36), (176, 140, 96), (96, 100, 106), (52, 70, 66))
# Regular and bold; used where installed, beside the two faces that come with the project.
_SYSTEM_FACES = (
    ("DejaVuSerif.ttf", "DejaVuSerif-Bold.ttf"),
    ("DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"),
    ("LiberationSerif-Regular.ttf", "LiberationSerif-Bold.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
    ("P052-Roman.otf", "P052-Bold.otf"),
    ("C059-Roman.otf", "C059-Bold.otf"),
    ("URWBookman-Light.otf", "URWBookman-Demi.otf"),
    ("URWGothic-Book.otf", "URWGothic-Demi.otf"),
)


@dataclass(frozen=True, slots=True)
class _Row:
    text: str
    face: str
    size: int
    space_above: float


def render_surface(text: str, surface: str, seed: int, *, photo: bool) -> bytes:
    """A JPEG of the surface, the same for the same arguments and installed fonts."""
    chance = random.Random(f"{seed} {surface}")
    page = _typeset([line.strip() for line in text.splitlines() if line.strip()], surface, chance)
    return photograph(page, chance) if photo else scan(page, chance)


def bundled_face(family: str, style: str) -> str:
    """The file of Source `Sans` or `Serif` in a style such as `Regular`, `Bold` or `It`."""
    return str(files(f"font_source_{family.lower()}_pro") / "files" / f"Source{family}Pro-{style}.ttf")


@cache
def _faces() -> list[tuple[str, str]]:
    faces = [(bundled_face(family, "Regular"), bundled_face(family, "Bold")) for family in ("Serif", "Sans")]
    for regular, bold in _SYSTEM_FACES:
        try:
            faces.append((str(ImageFont.truetype(regular).path), str(ImageFont.truetype(bold).path)))
        except OSError:
            continue
    return faces


def _runs(text: str, face: str, size: int) -> list[tuple[str, ImageFont.FreeTypeFont]]:
    """The text in its face, but for signs that the face lacks, which are borrowed."""
    own, spare = ImageFont.truetype(face, size), ImageFont.truetype(bundled_face("Sans", "Regular"), size)
    runs: list[tuple[str, ImageFont.FreeTypeFont]] = []
    for character in text:
        font = own if character.isascii() or _has(face, character) else spare
        if runs and runs[-1][1] is font:
            runs[-1] = (runs[-1][0] + character, font)
        else:
            runs.append((character, font))
    return runs


@cache
def _has(face: str, character: str) -> bool:
    font = ImageFont.truetype(face, 24)
    return list(font.getmask(character)) != list(font.getmask("\U0010fffd"))


def _width(text: str, face: str, size: int) -> float:
    return sum(font.getlength(run) for run, font in _runs(text, face, size))


def _wrap(text: str, face: str, size: int, measure: float) -> list[str]:
    rows: list[str] = []
    for word in text.split():
        if rows and _width(f"{rows[-1]} {word}", face, size) <= measure:
            rows[-1] += f" {word}"
        else:
            rows.append(word)
    return rows


def _display_sizes(lines: list[str], chance: random.Random) -> list[float]:
    """One of the first lines leads; long lines and those at the foot are small."""
    opening = [index for index, line in enumerate(lines[:3]) if len(line) < 60 and ":" not in line] or [0]

    def prominence(index: int) -> float:
        line = lines[index]
        # Words that all start with a capital look like a name, which seldom leads.
        return line.isupper() * 1.5 - line.istitle() * 1.2 - index * 0.5 + chance.random() * 0.4

    lead, large = max(opening, key=prominence), chance.uniform(72, 104)

    def size(index: int, line: str) -> float:
        if index == lead:
            return large * (0.85 if line.isupper() else 1)
        if abs(index - lead) <= 1 and len(line) < 50:
            return large * chance.uniform(0.48, 0.62)
        return chance.uniform(30, 34) if len(line) > 45 or index > 5 else chance.uniform(34, 42)

    return [size(index, line) for index, line in enumerate(lines)]


def _compose(
    lines: list[str], surface: str, measure: float, room: float, chance: random.Random
) -> list[_Row]:
    regular, bold = chance.choice(_faces())
    display = surface in _DISPLAY and bool(lines)
    sizes = _display_sizes(lines, chance) if display else [chance.uniform(23, 29)] * len(lines)
    leading = chance.choice((regular, bold, bold))
    spaces = [chance.uniform(0.5, 1.6) if display else chance.choice((0, 0, 0, 0.8)) for _ in lines]
    scale = 1.0
    while True:
        rows = []
        for line, wanted, space in zip(lines, sizes, spaces, strict=True):
            face = leading if display and wanted == max(sizes) else regular
            size = max(round(wanted * scale), 8)
            # A line that nearly fits is set a little smaller; a longer one is turned over.
            fitted = int(size * measure / max(_width(line, face, size), 1))
            size = min(size, fitted) if fitted > 0.85 * size else size
            wrapped = _wrap(line, face, size, measure)
            rows += [_Row(text, face, size, 0 if n else space * size) for n, text in enumerate(wrapped)]
        widest = max((_width(row.text, row.face, row.size) for row in rows), default=0)
        if (_depth(rows) <= room and widest <= measure * 1.1) or scale < 0.3:
            return rows
        scale *= 0.9


def _depth(rows: list[_Row]) -> float:
    return sum(row.space_above + 1.3 * row.size for row in rows)


def _colours(surface: str, chance: random.Random) -> tuple[Colour, Colour]:
    if surface not in _COLOURED:
        return chance.choice(_PAPERS), (chance.randint(15, 50),) * 3
    if chance.random() < 0.5:
        return chance.choice(_DARK), chance.choice(_LIGHT + _PAPERS)
    return chance.choice(_LIGHT + _PAPERS), chance.choice(_DARK)


def _typeset(lines: list[str], surface: str, chance: random.Random) -> Image.Image:
    width, height = _SHAPES.get(surface, _BOOK)
    paper, ink = _colours(surface, chance)
    page = Image.new("RGB", (width, height), paper)
    draw = ImageDraw.Draw(page)
    if surface == "spine":
        _letter_spine(draw, lines, chance.choice(_faces())[1], ink)
        return page.rotate(chance.choice((90, 270)), expand=True)
    margin, centred = (
        width * chance.uniform(0.09, 0.13),
        chance.random() < (0.75 if surface in _DISPLAY else 0.3),
    )
    rows = _compose(lines, surface, width - 2 * margin, height * 0.82, chance)
    spare = max(height * 0.82 - _depth(rows), 0)
    # The imprint drops to the foot of a title page; a verso's text sits low.
    foot = len(rows) - 1 if surface in _DISPLAY and len(lines) > 2 else None
    y = height * 0.08 + spare * (chance.uniform(0.1, 0.3) if surface in _DISPLAY else chance.uniform(0.3, 1))
    for index, row in enumerate(rows):
        if index == foot and row.space_above:
            if surface == "front" and spare > 400:
                _ornament(draw, (width / 2, y + spare * 0.35), min(spare * 0.25, 260), ink, chance)
            y += spare * 0.7
        y += row.space_above + 1.3 * row.size
        x = (width - _width(row.text, row.face, row.size)) / 2 if centred else margin
        _write(draw, (x, y), row.text, row.face, row.size, ink)
    return page


def _write(
    draw: ImageDraw.ImageDraw, at: tuple[float, float], text: str, face: str, size: int, ink: Colour
) -> None:
    x, y = at
    for run, font in _runs(text, face, size):
        draw.text((x, y), run, ink, font, anchor="ls")
        x += font.getlength(run)


def _letter_spine(draw: ImageDraw.ImageDraw, lines: list[str], face: str, ink: Colour) -> None:
    length, thickness = _SHAPES["spine"]
    natural = sum(_width(line, face, 100) + 260 for line in lines)
    size = max(int(min(70, 100 * length * 0.92 / max(natural, 1))), 8)
    gap = (length - sum(_width(line, face, size) for line in lines)) / (len(lines) + 1)
    x = gap
    for line in lines:
        _write(draw, (x, thickness / 2 + size * 0.35), line, face, size, ink)
        x += _width(line, face, size) + gap


def _ornament(
    draw: ImageDraw.ImageDraw, centre: tuple[float, float], radius: float, ink: Colour, chance: random.Random
) -> None:
    sides, turn = chance.choice((3, 4, 6, 60)), chance.uniform(0, 90)
    for step, colour in enumerate([ink, *chance.sample(_DARK + _LIGHT, 2)]):
        draw.regular_polygon((centre, radius * (1 - 0.3 * step)), sides, turn + 20 * step, colour)


def scan(page: Image.Image, chance: random.Random) -> bytes:
    """The page from a flatbed: a little askew, soft and grainy."""
    pixels = np.asarray(page)
    matrix = cv2.getRotationMatrix2D((page.width / 2, page.height / 2), chance.uniform(-1.2, 1.2), 1)
    askew = cv2.warpAffine(pixels, matrix, page.size, flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)
    return _develop(askew.astype(np.float32), chance, blur=chance.uniform(0.4, 0.8), grain=2.5)


def photograph(page: Image.Image, chance: random.Random) -> bytes:
    """The page on a table, from a phone held by hand, under uneven light and the holder's shadow."""
    size = np.array((2000, 1500) if page.width > page.height else (1500, 2000))
    noise = np.random.default_rng(chance.getrandbits(32))
    flat = np.array([(0, 0), (page.width, 0), page.size, (0, page.height)], np.float32)
    angle = np.radians(chance.uniform(-6, 6))
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    corners = (flat - flat.mean(axis=0)) * min(size / page.size) * chance.uniform(0.72, 0.82)
    corners[:2, 0] *= chance.uniform(0.84, 1)  # the far edge looks shorter
    corners = corners @ turn + size / 2 + noise.uniform(-0.015, 0.015, (4, 2)) * min(page.size)
    matrix = cv2.getPerspectiveTransform(flat, corners.astype(np.float32))

    def spread(field: np.ndarray) -> np.ndarray:
        return np.asarray(cv2.resize(field.astype(np.float32), size.tolist(), interpolation=cv2.INTER_CUBIC))[
            ..., None
        ]

    wood = 1 + 0.06 * spread(noise.normal(size=(160, 5)))
    cover = cv2.warpPerspective(np.ones((page.height, page.width), np.float32), matrix, size.tolist())
    cast = np.roll(cv2.blur(cover, (41, 41)), (16, 12), axis=(0, 1))[..., None]
    table = wood * np.array(chance.choice(_TABLES), np.float32) * (1 - 0.5 * cast)
    scene = cv2.warpPerspective(np.asarray(page), matrix, size.tolist()) + table * (1 - cover[..., None])
    x, y = np.meshgrid(np.linspace(-1, 1, 60), np.linspace(-1, 1, 60))
    side = chance.uniform(0, 2 * np.pi)
    edge = x * np.cos(side) + y * np.sin(side) - chance.uniform(0.1, 0.6)
    shadow = 1 - chance.uniform(0.15, 0.4) / (1 + np.exp(-edge * chance.uniform(8, 25)))
    light = spread(shadow * (1 - 0.1 * (x**2 + y**2))) * np.array(
        [1, 0.98, chance.uniform(0.88, 1)], np.float32
    )
    return _develop(scene * light, chance, blur=chance.uniform(0.6, 1.0), grain=4)


def _develop(scene: np.ndarray, chance: random.Random, *, blur: float, grain: float) -> bytes:
    noise = np.random.default_rng(chance.getrandbits(32)).standard_normal((*scene.shape[:2], 1), np.float32)
    pixels = (cv2.GaussianBlur(scene, (0, 0), blur) + grain * noise).clip(0, 255).astype(np.uint8)
    saved = io.BytesIO()
    Image.fromarray(pixels).save(saved, "JPEG", quality=chance.randint(70, 85))
    return saved.getvalue()
