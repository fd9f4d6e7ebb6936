import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fitxa.errors import InputError
from fitxa.text import decode, fold, plain, spreadsheet_safe, tidy

TEXT = "Título: ¿Qué pasó en Iruña?\nL'àvia, 2.ª edición\n"


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding), "f") == TEXT


def test_decomposed_accents_are_composed():
    assert decode(unicodedata.normalize("NFD", TEXT).encode(), "f") == TEXT


def test_binary_content_is_refused_by_name():
    with pytest.raises(InputError, match=r"cover\.bin: not a text file"):
        decode(b"ab\x00\x00\x00\x01cdefghij", "cover.bin")


def test_a_word_processors_marks_are_tidied():
    assert tidy("\ufeff L’illa\u00a0 de\u00adserta\u200b ") == "L'illa deserta"


def test_folding_ignores_case_accents_and_punctuation():
    assert fold("¡Iruñea, ÁLAVA!") == "irunea alava"


@given(st.text())
def test_plain_text_keeps_every_offset(text):
    assert len(plain(text)) == len(text)


@given(st.binary(max_size=200))
def test_any_bytes_give_text_or_a_named_error(data):
    try:
        assert "\r" not in decode(data, "f")
    except InputError as error:
        assert error.source == "f"


@pytest.mark.parametrize("value", ["=1+1", "+34", "-2", "@SUM(A1)", " =1"])
def test_a_formula_stays_text_in_a_spreadsheet(value):
    assert spreadsheet_safe(value) == f"'{value}"


def test_mac_roman_is_told_from_windows_by_where_its_marks_would_fall():
    assert decode("Título,Año\nEl niño,2001".encode("mac_roman"), "f") == "Título,Año\nEl niño,2001"
    assert decode("L’illa – don’t".encode("cp1252"), "f") == "L’illa – don’t"


def test_utf_8_with_a_stray_byte_is_refused_at_that_byte():
    with pytest.raises(InputError, match="not valid utf-8 text at byte 21"):
        decode("Préstamo de música ".encode() + b"\xe9 fin", "f")
