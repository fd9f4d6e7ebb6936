"""A table of any format: finds its header row, or does without one, and describes the rows below."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from fitxa import limits
from fitxa.description import Description, Notice
from fitxa.errors import InputError, LimitError
from fitxa.intake.metadata.cells import VALUE_TESTS
from fitxa.intake.metadata.headers import Column, Option, read_header
from fitxa.intake.metadata.results import Result, attempt
from fitxa.intake.metadata.rows import RowReader
from fitxa.language import lexicon
from fitxa.policy.clues import is_just, says

SAMPLE_ROWS = 30
_IDENTIFYING = frozenset({"title", "works", "isbn", "ean", "legal_deposit"})
# Tests that tell a column without a header, most telling first.
_TELLING = {
    "isbn": "isbn",
    "ean": "ean",
    "deposit": "legal_deposit",
    "year": "date",
    "languages": "language",
    "pages": "extent",
    "carrier": "carrier",
    "size": "dimensions",
    "duration": "duration",
    "place": "place",
    "person": "author",
}


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: list[str]
    error: str | None = None


@dataclass(slots=True)
class _Layout:
    columns: list[Column]
    start: int  # the first row of items in the sample
    header: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def header_score(cells: Sequence[str], rows: RowReader) -> int:
    """How many of the cells name a column; none if the row does not read as a header."""
    filled = [cell for cell in cells[: limits.TABLE_COLUMNS] if cell]
    if any(_is_value(cell) for cell in filled):
        return 0
    known = sum(
        rows.is_mapped(cell) or bool((own := read_header(cell)).choices and not own.guessed)
        for cell in filled
    )
    return known if known > 2 or known * 2 >= len(filled) else 0


def _is_value(cell: str) -> bool:
    return bool(re.fullmatch(r"[\d.,+E -]{9,}X?|(?:19|20)\d\d(?:[.,]0)?", cell))


def find_header(sample: Sequence[Row], rows: RowReader) -> int | None:
    """The place of the header among the first rows that are not empty."""
    scores = [header_score(row.cells, rows) for row in sample]
    best = max(scores, default=0)
    if best > 1:
        return scores.index(best)
    # One known name makes a header only at the very top, or just under a heading.
    wide = next((index for index, row in enumerate(sample) if sum(map(bool, row.cells)) > 1), 0)
    return (
        wide
        if best and scores[wide]
        else 0
        if best and scores[0] and not _is_regular(sample[wide:])
        else None
    )


def _is_regular(sample: Sequence[Row]) -> bool:
    return len({len(row.cells) for row in sample}) == 1


def names_items(columns: Iterable[Column]) -> bool:
    return any(
        option.meaning in _IDENTIFYING for column in columns for choice in column.choices for option in choice
    )


def read_table(table: Iterable[Row], source: str, rows: RowReader) -> Iterator[Result]:
    filled = _within_limits(table, source)
    sample = list(islice(filled, SAMPLE_ROWS))
    if not sample:
        raise InputError(source, "the table is empty")
    if pairs := _labelled_pairs(sample, rows):
        pairs += [(row.cells[0], "\n".join(filter(None, row.cells[1:]))) for row in filled if row.cells]
        yield attempt(
            rows.describe, rows.columns(name for name, _ in pairs), [text for _, text in pairs], source
        )
        return
    layout = _layout(sample, source, rows)
    if layout.start == len(sample):
        raise InputError(source, "the table has a header and no rows")
    for row in chain(sample[layout.start :], filled):
        # Printed lists repeat their header on every page.
        if row.error or row.cells != layout.header:
            yield attempt(_describe, row, layout, f"{source}, row {row.number}", rows)


def _within_limits(table: Iterable[Row], source: str) -> Iterator[Row]:
    for row in table:
        if row.number > limits.TABLE_ROWS + SAMPLE_ROWS and any(row.cells):
            raise LimitError(
                source, f"more than the limit of {limits.TABLE_ROWS:,} rows; the rest were not read"
            )
        if any(row.cells[limits.TABLE_COLUMNS :]):
            yield Row(row.number, [], f"more than the limit of {limits.TABLE_COLUMNS} columns")
        elif row.error or any(row.cells):
            yield Row(row.number, row.cells[: limits.TABLE_COLUMNS], row.error)


def _describe(row: Row, layout: _Layout, source: str, rows: RowReader) -> Description:
    width = len(layout.columns)
    if row.error:
        raise InputError(source, row.error)
    if any(row.cells[width:]):
        raise InputError(
            source, f"more cells than the table's {width} columns; a value may hold the separator unquoted"
        )
    worded = [cell for cell in row.cells if re.search(r"[^\W\dEe]", cell)]
    if (
        len(worded) == 1
        and is_just("cells.total", worded[0])
        and not any(map(VALUE_TESTS["isbn"], row.cells))
    ):
        raise InputError(source, "a row of totals, not an item")
    description = rows.describe(layout.columns, row.cells, source)
    if any(layout.header[len(row.cells) :]):
        description.notices.append(Notice("row-short", {"cells": str(len(row.cells)), "columns": str(width)}))
    description.notices[:0] = layout.notices
    layout.notices = []
    return description


def _labelled_pairs(sample: list[Row], rows: RowReader) -> list[tuple[str, str]]:
    """A form for one item, with the names down the first column and the values in the second."""
    if len(sample) < 3 or any(row.error or any(row.cells[2:]) for row in sample):
        return []
    if header_score(sample[0].cells, rows) > 1:
        return []
    names = [row.cells[0] for row in sample]
    is_form = header_score(names, rows) * 3 >= len(names) * 2 and names_items(map(read_header, names))
    return [(row.cells[0], "".join(row.cells[1:2])) for row in sample] if is_form else []


def _layout(sample: list[Row], source: str, rows: RowReader) -> _Layout:
    index = find_header(sample, rows)
    if index is None and _differs_from_the_rest(sample):
        index = 0
    header = [] if index is None else sample[index].cells
    width = len(header) or max(len(row.cells) for row in sample)
    names = [name or f"column {number}" for number, name in enumerate(header or [""] * width, 1)]
    if unmatched := rows.unmatched(names):
        raise InputError(
            source, f"--map names the column {unmatched[0]!r}, but the columns are {', '.join(names)}"
        )
    columns = rows.columns(header or [""] * width)
    columns = [
        replace(column, name=name, unnamed=not column.name)
        for column, name in zip(columns, names, strict=True)
    ]
    layout = _Layout(columns, 0 if index is None else index + 1, header)
    if above := [" ".join(filter(None, row.cells)) or f"row {row.number}" for row in sample[: index or 0]]:
        layout.notices.append(Notice("rows-skipped", {"text": " / ".join(above)[:300]}, severity="info"))
    if index is None:
        _infer(layout, sample, source)
    elif not names_items(columns) and not any(column.choices for column in columns):
        _infer(layout, sample[layout.start :], source)
    return layout


def _differs_from_the_rest(sample: list[Row]) -> bool:
    """Whether the first row has words where the others have numbers, as a header of unknown names does."""
    first, *rest = (row.cells for row in sample)
    numeric = [
        index
        for index in range(len(first))
        if rest and all(_is_value("".join(cells[index : index + 1])) for cells in rest)
    ]
    return bool(numeric) and all(re.search(r"[^\W\d]{2}", first[index]) for index in numeric)


def _infer(layout: _Layout, sample: list[Row], source: str) -> None:
    """Meanings from the values. The title is the one column of text that is left, or else the user must say."""
    taken = {choice[-1].meaning for column in layout.columns for choice in column.choices}
    told, texts = {}, []
    for index, column in enumerate(layout.columns):
        values = [row.cells[index] for row in sample if any(row.cells[index : index + 1])]
        if column.choices or not values:
            continue
        meaning = _told_by(values)
        if meaning and meaning not in taken:
            taken.add(meaning)
            told[index] = meaning
        elif _mostly(re.search(r"[^\W\d]{3}", value) for value in values):
            texts.append(index)
    if len(texts) == 1 and "title" not in taken:
        told[texts[0]] = "title"
    elif "title" not in taken and (texts or not taken & _IDENTIFYING):
        raise InputError(
            source, "no header row names the columns; say what they hold, as in --map 1=title --map 2=author"
        )
    for index, meaning in told.items():
        layout.columns[index] = replace(layout.columns[index], choices=((Option(meaning),),), guessed=False)
    if told:
        listed = ", ".join(f"{index + 1}={told[index]}" for index in sorted(told))
        layout.notices.append(Notice("columns-inferred", {"columns": listed}))


def _mostly(results: Iterable[object]) -> bool:
    found = [bool(result) for result in results]
    return sum(found) > 0.6 * len(found)


def _told_by(values: list[str]) -> str | None:
    if _mostly(lexicon.publisher(value) or says("imprint.publisher", value[:100]) for value in values):
        return "publisher"
    return next(
        (meaning for test, meaning in _TELLING.items() if _mostly(map(VALUE_TESTS[test], values))), None
    )
