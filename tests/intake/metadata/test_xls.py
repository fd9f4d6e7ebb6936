"""Excel 97's binary format, from a stored file: nothing that Fitxa depends on writes it."""

from pathlib import Path

from fitxa.description import Element

XLS = Path(__file__).with_name("purchases.xls").read_bytes()


def test_a_sheet_with_a_title_above_its_header_and_numbers_in_its_cells(read):
    (item,) = read(XLS, "COMPRAS.XLS")
    assert item.first(Element.TITLE).value == "El niño del faro"
    assert item.first(Element.DATE).value == "2021"
    assert item.first(Element.ISBN).value.replace("-", "") == "9788419999146"


def test_a_cut_file_is_refused_by_name(read):
    (refusal,) = read(XLS[:1000], "compras.xls")
    assert refusal.startswith("compras.xls: ")
