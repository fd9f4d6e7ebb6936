"""A title page and a spreadsheet row made up from a record, for libraries that have records but no scans."""

import re
import zlib
from collections.abc import Iterable

from pymarc import Field, Record

from fitxa.evaluation.cases import Case
from fitxa.marc import omit_punctuation
from fitxa.marc.fields import control_value, first_value
from fitxa.materials import Material

_SUPPLIED = re.compile(r"\[[^\[\]]*\]|\[[^\[\]]*$|^[^\[\]]*\]")
_YEAR = re.compile(r"(?<!\d)\d{4}(?!\d)")
_COPYRIGHT = re.compile(r"\s*(?:©|cop\b|c(?=\d))")
_PHONOGRAM = re.compile(r"\s*(?:℗|p ?(?=\d))")
_DEPOSIT = re.compile(r"\s*(?:D\. ?L\.|L\. ?G\.)")
_MARKS = " :;=/,"


def reconstruct(case: Case) -> None:
    """Fill the case's inputs. What the cataloguer supplied in brackets was not on the item, and is left off."""
    record = omit_punctuation(case.gold)
    # Title pages are often in capitals, and reading them is part of the work.
    capitals = zlib.crc32(case.id.encode()) % 2 == 1
    main, other = ("title_page", "verso") if case.material is Material.BOOK else ("front", "back")
    surfaces = {main: _text(_title_page(record, capitals)), other: _text(_verso(record))}
    case.surfaces = {name: text for name, text in surfaces.items() if text}
    case.notes = ", ".join(_values(record, "300", "abce"))
    case.metadata = {column: value for column, value in _row(record).items() if value}


def _text(lines: Iterable[str]) -> str:
    return "\n".join(filter(None, lines))


def _printed(value: str) -> str:
    return " ".join(_SUPPLIED.sub("", value).split()).strip(_MARKS).removesuffix(" ...")


def _values(record: Record, tag: str, codes: str) -> list[str]:
    values = (_printed(value) for field in record.get_fields(tag) for value in field.get_subfields(*codes))
    return [value for value in values if value]


def _one(record: Record, tag: str, code: str) -> str:
    return next(iter(_values(record, tag, code)), "")


def _imprint(record: Record) -> Field:
    fields = record.get_fields("260") + [
        field for field in record.get_fields("264") if field.indicator2 == "1"
    ]
    return fields[0] if fields else Field("260")


def _published(record: Record, code: str) -> list[str]:
    return list(filter(None, map(_printed, _imprint(record).get_subfields(code))))


def _dates(record: Record) -> dict[str, str]:
    """The printed years, by their sign. A legal deposit's year is left to its number."""
    stated = _published(record, "c")
    stated += [
        value for f in record.get_fields("264") if f.indicator2 == "4" for value in f.get_subfields("c")
    ]
    dates: dict[str, str] = {}
    for value in stated:
        if (year := _YEAR.search(value)) and not _DEPOSIT.match(value):
            dates.setdefault(
                "©" if _COPYRIGHT.match(value) else "℗" if _PHONOGRAM.match(value) else "", year[0]
            )
    return dates


def _statements(record: Record) -> list[str]:
    return [
        part for value in _values(record, "245", "c") for part in map(_printed, value.split(" ; ")) if part
    ]


def _series(record: Record) -> Iterable[str]:
    for field in record.get_fields("490", "440"):
        if name := _printed(field.get("a") or ""):
            yield ", ".join(filter(None, (name, _printed(field.get("v") or ""))))


def _original_title(record: Record) -> str:
    return _one(record, "240", "a") if first_value(record, "240", "l") else ""


def _title_page(record: Record, capitals: bool) -> Iterable[str]:
    title = _one(record, "245", "a")
    yield title.upper() if capitals else title
    yield from _values(record, "245", "bnp")
    yield from _statements(record)
    yield from _published(record, "b")
    yield ", ".join(filter(None, (*_published(record, "a")[:1], _dates(record).get(""))))


def _verso(record: Record) -> Iterable[str]:
    yield from (f"Colección: {series}" for series in _series(record))
    if original := _original_title(record):
        yield f"Título original: {original}"
    yield from _values(record, "250", "a")
    yield from (f"{sign} {year}" for sign, year in _dates(record).items() if sign)
    yield from (f"ISBN: {value}" for value in _values(record, "020", "a"))
    yield from (f"ISSN: {value}" for value in _values(record, "022", "a"))
    yield from (f"Depósito legal: {value}" for value in _values(record, "017", "a"))
    yield from _values(record, "024", "a") + _values(record, "028", "a")
    yield from _values(record, "505", "at")


def _row(record: Record) -> dict[str, str]:
    dates = _dates(record)
    series = next(iter(record.get_fields("490", "440")), Field("490"))
    return {
        "Title": _one(record, "245", "a"),
        "Subtitle": _one(record, "245", "b"),
        "Author": _one(record, "100", "a"),
        "Corporate author": _one(record, "110", "a"),
        "Statement of responsibility": " ; ".join(_statements(record)),
        "Original title": _original_title(record),
        "Edition": _one(record, "250", "a"),
        "Place": "; ".join(_published(record, "a")),
        "Publisher": "; ".join(_published(record, "b")),
        "Year": dates.get("", ""),
        "Copyright date": dates.get("©", ""),
        "Phonogram date": dates.get("℗", ""),
        "ISBN": "; ".join(_values(record, "020", "a")),
        "ISSN": _one(record, "022", "a"),
        "EAN": _one(record, "024", "a"),
        "Publisher number": _one(record, "028", "a"),
        "Legal deposit": _one(record, "017", "a"),
        "Series": _printed(series.get("a") or ""),
        "Series number": _printed(series.get("v") or ""),
        "Language": control_value(record, "008")[35:38].strip(" |"),
        "Original language": _one(record, "041", "h"),
        "Extent": _one(record, "300", "a"),
        "Illustrations": _one(record, "300", "b"),
        "Dimensions": _one(record, "300", "c"),
        "Accompanying material": _one(record, "300", "e"),
        "Contents": "; ".join(_values(record, "505", "at")),
    }
