import io
import socket
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random

import pytest
from PIL import Image, ImageDraw, ImageFont

from fitxa.evaluation.render import bundled_face, photograph
from fitxa.intake.items import Upload
from fitxa.intake.scans import read_scan

TITLE_PAGE = Path(__file__).parents[3] / "evals/samples/book/title_page.jpg"
LINES = [
    "Maite Arrizabalaga Soto",
    "La guardiana",
    "de las mareas",
    "Memorias de un faro",
    "Ilustraciones de Unai Ferreiro",
    "Ediciones Itsasargi",
    "Bilbao, 2023",
]


def read(image):
    file = io.BytesIO()
    image.save(file, "PNG", compress_level=0)
    return read_scan(Upload("page.png", file.getvalue()), "front")[0]


def sheet(*rows, size=(900, 500)):
    image = Image.new("RGB", size, "white")
    for x, y, height, text in rows:
        font = ImageFont.truetype(bundled_face("Serif", "Regular"), height)
        ImageDraw.Draw(image).text((x, y), text, "black", font)
    return image


def texts(page):
    return [line.text for line in page.lines]


def test_turned_pages_read_as_upright_ones_on_several_threads_in_silence(monkeypatch, capfd):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a connection was made"))
    upright = Image.open(TITLE_PAGE).reduce(2)
    with ThreadPoolExecutor(3) as pool:
        pages = list(pool.map(read, [upright.rotate(angle, expand=True) for angle in (90, 180, 270)]))
    for page in pages:
        assert texts(page) == LINES
        assert page.lines[0].frame[3] < 0.2
    # The author's name, at the head of the page, is where the viewer sees it: left, bottom and right.
    left, bottom, right = (page.lines[0].evidence.box for page in pages)
    assert left[2] < 0.2 and bottom[1] > 0.8 and right[0] > 0.8
    assert Image.open(io.BytesIO(pages[0].image)).size == (750, 500)
    assert capfd.readouterr() == ("", "")


def test_a_photo_is_measured_on_its_page_and_not_on_the_table():
    [page] = read_scan(Upload("photo.jpg", photograph(Image.open(TITLE_PAGE), Random(3))), "title_page")
    assert texts(page) == LINES
    # The imprint's baseline is at 1350 of 1500, and the title's capitals are about 67 high.
    assert page.lines[-1].frame[3] == pytest.approx(0.905, abs=0.02)
    assert page.lines[1].size == pytest.approx(67 / 1500, rel=0.15)
    assert all((line.frame[0] + line.frame[2]) / 2 == pytest.approx(0.5, abs=0.03) for line in page.lines)


def test_size_is_the_same_in_capitals_and_lower_case():
    words = ["MAREA ALTA", "una corona rosa", "Biología y playa"]
    page = read(
        sheet(*((60, 30 + 110 * row, 70, text) for row, text in enumerate(words)), (60, 400, 50, "MAREA"))
    )
    *same, smaller = (line.size for line in page.lines)
    assert max(same) / min(same) < 1.15 and min(same) / smaller > 1.25


def test_signs_and_spacing_that_the_recogniser_lacks():
    printed = ["¡Más madera!", "℗ 2019 Discos del Norte", "Col·lecció La novel·la", "N O V E L A   N E G R A"]
    page = read(sheet(*((60, 40 + 100 * row, 48, text) for row, text in enumerate(printed))))
    assert texts(page) == [*printed[:3], "NOVELA NEGRA"]


@pytest.mark.parametrize("angle", [90, 270])
def test_a_spine_beside_a_cover_comes_last(angle):
    cover = sheet((200, 100, 70, "Itsasoaren ertzean"), (200, 250, 40, "Miren Etxaniz"), size=(900, 700))
    cover.paste(
        sheet((40, 15, 36, "Ediciones del Norte"), size=(420, 80)).rotate(angle, expand=True), (20, 150)
    )
    assert texts(read(cover)) == ["Itsasoaren ertzean", "Miren Etxaniz", "Ediciones del Norte"]


@pytest.mark.parametrize(
    ("cover", "printed"),
    [
        ("01", ["JOSÉ", "SARAMAGO", "EL EVANGELIO", "SEGÚN JESUCRISTO"]),
        ("06", ["SU TA GAR", "JAIOTZE BASATIA"]),
    ],
)
def test_real_display_lettering(shared, cover, printed):
    assert texts(read(Image.open(shared / "data/covers" / cover / "front.jpg"))) == printed
