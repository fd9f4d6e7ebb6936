"""Standard numbers and years as spreadsheets leave them."""

import re
import unicodedata
from datetime import date, timedelta

from stdnum import ean

from fitxa.description import Description, Element, Evidence, Notice
from fitxa.identifiers import digits, find_isbns, is_isbn
from fitxa.intake.metadata.cells import split_list, split_outside

_EXPONENT = re.compile(r"(\d)[.,](\d{1,15})[Ee]\+?(\d{1,3})")
_WHOLE = re.compile(r"(\d+)[.,]0{1,2}")
_GROUPED = re.compile(r"\d{1,3}(?:[.,]\d{3}){3,4}")
_YEAR = re.compile(r"([12])[., ](\d{3})[.,]0{1,2}")
_SHORT_DATE = re.compile(r"\d{1,2}[-/.]\d{1,2}[-/.]\d\d|[^\W\d]{3,4}\.?-\d\d")
_COMMA = re.compile(r", ?(?=\d[\d -]{8})")
_DAY_ZERO = date(1899, 12, 30)
_ISBNS = (Element.ISBN, Element.SET_ISBN, Element.WRONG_ISBN)
STANDARD_NUMBERS = (*_ISBNS, Element.EAN)
DATES = (
    Element.DATE,
    Element.COPYRIGHT_DATE,
    Element.PHONOGRAM_DATE,
    Element.PRINTING_DATE,
    Element.MEETING_DATE,
)


def whole_number(text: str) -> str:
    """ "214,0" is 214."""
    match = _WHOLE.fullmatch(text)
    return match[1] if match else text


def plain_number(text: str, *, counted: bool) -> str:
    """A bare number in ordinary figures. Only what is `counted` has thousands: "1.200" pages."""
    figures = unicodedata.normalize("NFKC", text)
    if _EXPONENT.fullmatch(figures):
        return f"{float(figures.replace(',', '.')):g}"
    if counted and re.fullmatch(r"[1-9]\d?[., ]\d{3}", figures):
        return digits(figures)
    return whole_number(figures) if re.fullmatch(r"[\d.,]+", figures) else text


def add_numbers(description: Description, element: Element, text: str, evidence: Evidence) -> None:
    """Each ISBN or barcode in a cell. Digits that a spreadsheet lost are put back only where that is certain."""
    for entry in split_list(text):
        for piece in [entry] if _EXPONENT.fullmatch(entry) else split_outside(entry, _COMMA):
            number = _restored(unicodedata.normalize("NFKC", piece).lstrip("='\"").rstrip('"'), element)
            values = {"column": evidence.surface, "value": piece}
            tag = "020" if element in _ISBNS else "024"
            if number is None:
                description.notices.append(Notice("number-rounded", values, tag))
                continue
            if number.startswith("0") and not piece.lstrip("='\"").startswith("0"):
                description.notices.append(
                    Notice("number-restored", values | {"number": number}, tag, "info")
                )
            if len(digits(number)) > 6:
                description.add(_element(number, element), number, evidence)
            elif number:
                description.notices.append(Notice("cell-unread", values, tag))


def _element(number: str, stated: Element) -> Element:
    """Lists keep a disc's barcode and a score's ISMN under "ISBN"."""
    bare = digits(number)
    if (
        stated == Element.ISBN
        and not find_isbns(number, labelled=True)
        and len(bare) > 11
        and ean.is_valid(bare)
    ):
        return Element.ISMN if bare.startswith("9790") else Element.EAN
    return stated


def _restored(text: str, element: Element) -> str | None:
    if match := _EXPONENT.fullmatch(text):
        figures, length = match[1] + match[2], int(match[3]) + 1
        if len(figures) < length or figures[length:].strip("0"):
            return None
        text = figures[:length]
    text = digits(text) if _GROUPED.fullmatch(text) else whole_number(text)
    if not (text.isascii() and text.isdigit()):
        return text
    if element in _ISBNS and len(text) in (8, 9) and is_isbn(text.zfill(10)):
        return text.zfill(10)
    if element == Element.EAN and len(text) in (10, 11) and ean.is_valid(text.zfill(12)):
        return text.zfill(12)
    # A rounded number that was saved again in full ends in zeros.
    return None if len(text) > 11 and text.endswith("00000") and not ean.is_valid(text) else text


def add_date(
    description: Description, element: Element, text: str, evidence: Evidence, doubt: str | None
) -> None:
    text = plain_number(text, counted=True)
    values = {"column": evidence.surface, "value": text}
    if match := _YEAR.fullmatch(text):
        text = match[1] + match[2]
    elif _SHORT_DATE.fullmatch(text):
        description.notices.append(Notice("date-without-century", values, "260"))
        return
    elif re.fullmatch(r"[2-4][0-9]{4}", text):
        text, doubt = str((_DAY_ZERO + timedelta(int(text))).year), "doubt.date-as-days"
    elif day := re.fullmatch(r"(1905)-(\d\d)-(\d\d)", text) or re.fullmatch(r"\d\d?/\d\d?/(1905)", text):
        # A year typed into a cell formatted as a date shows as a day of 1905.
        text, doubt = day[1], "doubt.date-1905"
    description.add(element, text, evidence, doubt=doubt)
