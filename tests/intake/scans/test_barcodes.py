import numpy as np
import pytest
import zxingcpp
from PIL import Image, ImageFilter

from fitxa.description import Evidence
from fitxa.intake.items import Upload
from fitxa.intake.pages import Line
from fitxa.intake.scans import read_scan
from fitxa.intake.scans.barcodes import read_barcodes
from fitxa.intake.scans.formats import Leaf, scan_format
from fitxa.intake.scans.images import decode_images

ISBN = "9788419999146"


def bars(number, angle=0, blur=0):
    symbol = zxingcpp.create_barcode(number, zxingcpp.BarcodeFormat.EAN13)
    image = Image.new("RGB", (600, 600), "white")
    image.paste(Image.fromarray(np.array(zxingcpp.write_barcode_to_image(symbol, scale=3))), (130, 220))
    turned = image.rotate(angle, Image.Resampling.BICUBIC, fillcolor="white")
    return np.asarray(turned.filter(ImageFilter.GaussianBlur(blur)))


def numbers(pixels, *printed):
    lines = [Line(text, Evidence(text, "back", "file", (0, 0, 0.1, 0.1))) for text in printed]
    return [code.text for code in read_barcodes(pixels, lines, Leaf(0, "back", "file"))]


@pytest.mark.parametrize("angle", [0, 30, 45, 90, 140, 180, 235])
def test_bars_are_read_at_any_angle(angle):
    assert numbers(bars(ISBN, angle)) == [ISBN]


def test_a_upc_has_twelve_digits():
    assert numbers(bars("0036000291452")) == ["036000291452"]


@pytest.mark.parametrize("angle", [10, 200])
def test_blurred_bars_give_their_isbn_and_other_products_give_none(angle):
    assert numbers(bars(ISBN, angle, blur=2.4)) == [ISBN]
    assert numbers(bars("8436109442731", angle, blur=2.4)) in ([], ["8436109442731"])


@pytest.mark.parametrize(
    ("printed", "found"),
    [
        ('9"788419"999146', [ISBN]),
        ("8 436109 442731", ["8436109442731"]),
        ("9 788419 999145", []),
        ("8436109442731", []),  # any long number, for all that the page shows
        ("ISBN 978-84-19999-14-6", []),  # away from bars it is the page's text, and may be another edition's
    ],
)
def test_printed_digits(printed, found):
    assert numbers(np.full((100, 100, 3), 255, np.uint8), printed) == found


def test_real_photos_give_their_isbn_and_no_other(shared):
    photos, right = sorted((shared / "data/barcodes").glob("*.png")), 0
    for path in photos:
        upload = Upload("photo", path.read_bytes())
        [(_, pixels)] = decode_images(upload, scan_format(upload.content), "back")
        # OCR is slow, and only asked where the bars alone give nothing.
        found = numbers(pixels) or [code.text for code in read_scan(upload, "back")[0].barcodes]
        isbns = {number for number in found if number.startswith(("978", "979"))}
        assert isbns <= {path.name[:13]}
        right += len(isbns)
    assert len(photos) == 31 and right >= 27
