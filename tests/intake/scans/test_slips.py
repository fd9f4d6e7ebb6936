import pytest
from hypothesis import given
from hypothesis import strategies as st

from fitxa.intake.scans.ocr import Glyph
from fitxa.intake.scans.slips import mend
from fitxa.intake.scans.spelling import respell


@pytest.mark.parametrize(
    ("read", "printed"),
    [
        ("® 2019 Discos del Norte", "℗ 2019 Discos del Norte"),
        ("® & ©2019", "℗ & © 2019"),
        ("© y ® Discos del Norte", "© y ℗ Discos del Norte"),
        ("C 2021 Ana Soto", "© 2021 Ana Soto"),
        ("@ Ana Soto", "© Ana Soto"),
        ("O Ana Soto, 2021", "© Ana Soto, 2021"),
        ("C de la traducción: Ana Soto, 2021", "© de la traducción: Ana Soto, 2021"),
        ("Col-lecció IL-LUSTRADA", "Col·lecció IL·LUSTRADA"),
        ("iQué noche!", "¡Qué noche!"),
        ("lSBN 978-84-l9999-I4-6, 2O21", "ISBN 978-84-19999-14-6, 2021"),
        ("EL MUND0 PERDlDO", "EL MUNDO PERDIDO"),
        ("JosebaEtxeberria,Bilbao", "Joseba Etxeberria, Bilbao"),
        ("lmpreso en España", "Impreso en España"),
        ("Tomo Ⅳ", "Tomo IV"),
    ],
)
def test_slips_are_mended(read, printed):
    assert mend(read) == printed


@pytest.mark.parametrize(
    "text",
    [
        "PlayStation® 2",
        "O ano das gaivotas, 2014",
        "C 1702-2014",
        "C 2014-2015",
        "D.L. O-123-2001",
        "D.L. BI-1201-98",
        "Vitamina C 1000",
        "Ana Vidal-Lorca",
        "Paul McCartney",
        "ana@editorial.example",
        "iPhone para todos",
        "12-II-1990",
        "1.º de ESO",
        "Les misérables",
        "www.editorial-libros.example",
        "the well-loved, steel-lined hall",
        "SK0123",
    ],
)
def test_right_text_is_left_alone(text):
    assert mend(text) == text


@given(st.text("0O1Il|.-/©®CP@ i!aA2019", max_size=30))
def test_no_digit_but_a_zero_or_a_one_ever_changes(text):
    assert [c for c in mend(text) if c in "29"] == [c for c in text if c in "29"]


def word(text, **doubts):
    return [Glyph(letter, 0, 0.7, 0, doubts.get(letter, ())) for letter in text]


def test_only_a_doubted_letter_gives_way_to_the_word_lists():
    assert respell(word("Joseha", h=(("b", 0.2),))) == "Joseba"
    assert respell(word("Joseha")) == "Joseha"
    assert respell(word("casa", s=(("m", 0.2),))) == "casa"
