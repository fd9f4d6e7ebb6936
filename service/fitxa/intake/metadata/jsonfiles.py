"""JSON and JSON Lines, read an object at a time."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any, TextIO

from fitxa import limits
from fitxa.description import Description
from fitxa.errors import InputError, LimitError
from fitxa.findings import Failure
from fitxa.intake.items import Item
from fitxa.intake.metadata.cells import cell_text
from fitxa.intake.metadata.decoding import lines
from fitxa.intake.metadata.headers import named_material, read_header
from fitxa.intake.metadata.releases import describe_discogs, describe_musicbrainz, is_discogs, is_musicbrainz
from fitxa.intake.metadata.results import Result, attempt
from fitxa.intake.metadata.rows import RowReader
from fitxa.intake.metadata.tables import Row, read_table
from fitxa.intake.pages import NOTES, typed_page
from fitxa.intake.reading.surfaces import surface_named
from fitxa.materials import Material

_CHUNK = 64 * 1024
_BETWEEN = re.compile(r"[\s,]*")
_TOO_DEEP = f"nested more deeply than the limit of {limits.NESTING} levels"
_TYPED_KEYS = frozenset({"text", "notes", "material", "id", "source"})


def _with_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A key given twice keeps both values, as two columns of one name do."""
    found: dict[str, Any] = {}
    for index, (key, value) in enumerate(pairs):
        found[f"{key} {index}" if key in found else key] = value
    return found


# Numbers stay as written, so that none is rounded.
_DECODER = json.JSONDecoder(
    object_pairs_hook=_with_repeats,
    parse_int=str,
    parse_float=str,
    parse_constant=lambda _: None,
    strict=False,
)


def describe_object(value: object, source: str, rows: RowReader) -> Description | Item:
    """One JSON object: typed pages, a release or a row."""
    if not isinstance(value, Mapping):
        raise InputError(source, "not a JSON object of names and values")
    _check_depth(value, source)
    if isinstance(value.get("surfaces"), Mapping) or ("text" in value and value.keys() <= _TYPED_KEYS):
        return _typed_item(value, source)
    if is_musicbrainz(value):
        return describe_musicbrainz(value, source)
    if is_discogs(value):
        return describe_discogs(value, source)
    return rows.describe_mapping(value, source)


def _check_depth(value: object, source: str) -> None:
    level = [value]
    for _ in range(limits.NESTING):
        level = [
            inner
            for outer in level
            for inner in (
                outer.values()
                if isinstance(outer, Mapping)
                else outer
                if isinstance(outer, list | tuple)
                else ()
            )
        ]
        if not level:
            return
    raise LimitError(source, _TOO_DEEP)


def _typed_item(value: Mapping[str, Any], source: str) -> Item:
    def text(content: object) -> str:
        return "\n".join(map(cell_text, content)) if isinstance(content, list) else cell_text(content)

    surfaces = value["surfaces"] if isinstance(value.get("surfaces"), Mapping) else {"text": value["text"]}
    pages = [
        typed_page(text(content), surface_named(str(name)), source) for name, content in surfaces.items()
    ]
    if notes := text(value.get("notes")):
        pages.append(typed_page(notes, NOTES, source))
    name = cell_text(value.get("material"))
    material = Material(name) if name in set(Material) else named_material(name)
    if name and material is None:
        raise InputError(source, f"no material {name!r}: give one of {', '.join(Material)}")
    return Item(source, pages=pages, material=material)


def read_json(text: TextIO, source: str, rows: RowReader) -> Iterator[Result]:
    values = _values(text, source)
    first = next(values, None)
    if first is None:
        raise InputError(source, "the JSON holds no items")
    if isinstance(first[1], list):
        table = (_as_row(number, value) for number, value in chain([first], values))
        yield from read_table(table, source, rows)
        return
    for number, value in chain([first], values):
        name = f"{source}#{number}"
        if isinstance(value, InputError):
            yield Failure.of(InputError(name, value.cause))
        else:
            yield attempt(describe_object, value, name, rows)


def _as_row(number: int, value: object) -> Row:
    try:
        _check_depth(value, "")
    except InputError as error:
        value = error
    if isinstance(value, list):
        return Row(number, [cell_text(cell) for cell in value])
    return Row(number, [], value.cause if isinstance(value, InputError) else "not a list of cells")


def _values(text: TextIO, source: str) -> Iterator[tuple[int, object]]:
    """Each item with its number, which in JSON Lines is its line's."""
    head = text.read(_CHUNK)
    text.seek(0)
    # In JSON Lines the objects start their lines; in one long value, the inner ones are indented or follow a comma.
    if not head.lstrip().startswith("[") and re.search(r"[^\s,\[:][ \t]{0,80}\n\s{0,80}(?<=\n)\{ *\S", head):
        for number, line in enumerate(lines(text, source), 1):
            if line.strip():
                yield number, _parsed_line(line, source)
    else:
        yield from enumerate(chain.from_iterable(map(_unwrapped, _streamed(text, source))), 1)


def _parsed_line(line: str, source: str) -> object:
    try:
        return _DECODER.decode(line)
    except (json.JSONDecodeError, RecursionError) as error:
        return _fault(error, source)


def _fault(error: Exception, source: str) -> InputError:
    if isinstance(error, json.JSONDecodeError):
        near = error.doc[max(0, error.pos - 20) : error.pos + 20].strip()
        return InputError(source, f"not valid JSON near {near!r}: {error.msg.removesuffix(' at').lower()}")
    return LimitError(source, _TOO_DEEP)


def _streamed(text: TextIO, source: str) -> Iterator[object]:
    """The elements of the outer array, or else the values that follow one another."""
    buffer = text.read(_CHUNK)
    in_array = buffer.lstrip().startswith("[")
    at, ended = (buffer.index("[") + 1 if in_array else 0), False
    while True:
        between = _BETWEEN.match(buffer, at)
        at = between.end() if between else at
        if in_array and buffer.startswith("]", at):
            at, in_array = at + 1, False
            continue
        if ended and at == len(buffer):
            if in_array:
                raise InputError(source, "cut short: the file ends before its array does")
            return
        try:
            value, at = _DECODER.raw_decode(buffer, at)
        except RecursionError as error:
            raise _fault(error, source) from None
        except json.JSONDecodeError as error:
            if ended:
                raise _fault(error, source) from None
            # An object outside an array may wrap all the items, and so has the larger limit.
            most = limits.RECORD_BYTES if in_array else limits.FILE_BYTES // 10
            if len(buffer) - at > most:
                if error.pos < len(buffer) - limits.VALUE_CHARACTERS and "Unterminated" not in error.msg:
                    raise _fault(error, source) from None
                raise LimitError(
                    source, f"a JSON object is larger than the limit of {most // limits.MB} MB"
                ) from None
            more = text.read(max(_CHUNK, len(buffer) - at))
            buffer, at, ended = buffer[at:] + more, 0, not more
        else:
            yield value


def _unwrapped(value: object) -> list[Any]:
    """The items of a wrapper such as {"count": 2, "items": [...]}; any other value is one itself."""
    if isinstance(value, dict) and not any(
        "title" in read_header(key).sure_meanings for key in list(value)[:50]
    ):
        lists = [
            inner
            for key, inner in value.items()
            if isinstance(inner, list) and inner and isinstance(inner[0], dict)
            if any("title" in read_header(name).sure_meanings for name in list(inner[0])[:50])
            if "tracks"
            not in [option.meaning for choice in read_header(key).choices for option in choice[:1]]
        ]
        if len(lists) == 1:
            return lists[0]
    return [value]
