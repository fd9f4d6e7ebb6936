"""Draws the sample item in `book/`: an invented book by invented people.

python evals/samples/make_book.py
"""

import math
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from fitxa.evaluation.render import bundled_face

WIDTH, HEIGHT, OVERSAMPLING = 1000, 1500, 2
NIGHT, CREAM, GOLD, PAPER, INK, RUST = "#14304a", "#f6eedb", "#f0b94e", "#faf6ea", "#26221e", "#a5402d"
VERSO = """\
Primera edición: marzo de 2023

Colección Marea Alta, 14

© del texto: Maite Arrizabalaga Soto, 2023
© de las ilustraciones: Unai Ferreiro, 2023
© de esta edición: Ediciones Itsasargi, 2023
Calle del Muelle, 7. 48005 Bilbao

ISBN: 978-84-19999-14-6
Depósito legal: BI 412-2023

Impreso en España
Reservados todos los derechos."""
NOTES = "184 páginas, con ilustraciones en color. 21 cm.\n"


class Sheet:
    def __init__(self, colour: str) -> None:
        self.image = Image.new("RGB", (WIDTH * OVERSAMPLING, HEIGHT * OVERSAMPLING), colour)
        self.draw = ImageDraw.Draw(self.image)

    def write(
        self, y: float, text: str, size: int, colour: str, face: str = "Serif Regular", x: int = 0
    ) -> None:
        """A line on baseline `y`, centred unless it has an `x`."""
        font = ImageFont.truetype(bundled_face(*face.split()), size * OVERSAMPLING)
        at = ((x or WIDTH / 2) * OVERSAMPLING, y * OVERSAMPLING)
        self.draw.text(at, text, colour, font, anchor="ls" if x else "ms")

    def shape(self, colour: str, *points: tuple[float, float]) -> None:
        self.draw.polygon([(x * OVERSAMPLING, y * OVERSAMPLING) for x, y in points], colour)

    def save(self, path: Path) -> None:
        self.image.reduce(OVERSAMPLING).save(path, quality=88, optimize=True)


def wave(level: float, phase: float, start: int = 0, end: int = WIDTH) -> list[tuple[float, float]]:
    return [
        (x, level + 14 * math.sin(x / 52 + phase) + 7 * math.sin(x / 131)) for x in range(start, end + 1, 4)
    ]


def front() -> Sheet:
    sheet = Sheet(NIGHT)
    sheet.shape("#2d4f66", (690, 745), (0, 610), (0, 930))
    sheet.shape("#c9a558", (690, 745), (0, 705), (0, 820))
    sheet.shape("#2d4f66", (690, 745), (WIDTH, 690), (WIDTH, 820))
    sheet.shape("#0c1f31", (470, 1220), (560, 1110), (640, 1075), (790, 1080), (900, 1140), (WIDTH, 1220))
    for step in range(5):
        top, near, far = 785 + 60 * step, 34 + 4 * step, 38 + 4 * step
        corners = (690 - near, top), (690 + near, top), (690 + far, top + 60), (690 - far, top + 60)
        sheet.shape(RUST if step % 2 else CREAM, *corners)
    sheet.shape(GOLD, (664, 718), (716, 718), (716, 772), (664, 772))
    sheet.shape(RUST, (650, 718), (690, 672), (730, 718))
    sheet.shape("#0c1f31", (642, 770), (738, 770), (732, 786), (648, 786))
    for step, colour in enumerate(("#27607a", "#1f506b", "#18415b", "#0f2a40")):
        sheet.shape(colour, *wave(1160 + 52 * step, 2.1 * step), (WIDTH, HEIGHT), (0, HEIGHT))
    sheet.write(160, "Maite Arrizabalaga Soto", 54, GOLD, "Sans Regular")
    sheet.write(330, "La guardiana", 128, CREAM, "Serif Semibold")
    sheet.write(465, "de las mareas", 128, CREAM, "Serif Semibold")
    sheet.write(1430, "Ediciones Itsasargi", 36, CREAM, "Sans Regular")
    return sheet


def title_page() -> Sheet:
    sheet = Sheet(PAPER)
    sheet.write(260, "Maite Arrizabalaga Soto", 48, INK)
    sheet.write(480, "La guardiana", 100, NIGHT, "Serif Semibold")
    sheet.write(595, "de las mareas", 100, NIGHT, "Serif Semibold")
    sheet.write(700, "Memorias de un faro", 46, INK, "Serif It")
    sheet.shape(RUST, *wave(800, 0, 380, 620), *reversed(wave(804, 0, 380, 620)))
    sheet.write(930, "Ilustraciones de Unai Ferreiro", 36, INK)
    sheet.write(1300, "Ediciones Itsasargi", 34, INK)
    sheet.write(1350, "Bilbao, 2023", 30, INK)
    return sheet


def verso() -> Sheet:
    sheet = Sheet(PAPER)
    for row, line in enumerate(VERSO.splitlines()):
        sheet.write(800 + 42 * row, line, 28, INK, x=130)
    return sheet


if __name__ == "__main__":
    folder = Path(__file__).parent / "book"
    for surface in (front, title_page, verso):
        surface().save(folder / f"{surface.__name__}.jpg")
    (folder / "notes.txt").write_text(NOTES, encoding="utf-8")
