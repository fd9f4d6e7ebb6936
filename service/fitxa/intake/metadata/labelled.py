"""Typed text in which each line is `Label: value`."""

import re
from collections.abc import Iterable, Iterator

from fitxa import limits
from fitxa.errors import LimitError
from fitxa.intake.metadata.cells import cell_text
from fitxa.intake.metadata.headers import read_header
from fitxa.intake.metadata.results import Result, attempt
from fitxa.intake.metadata.rows import RowReader
from fitxa.policy.clues import is_just
from fitxa.text import tidy

_LABELLED = re.compile(r"(?:[-*•·\uf0b7] ?|\d{1,2}[.)] )?([^:]{1,50}?) ?:(?!//|\d\d\b(?<=\d:\d\d)) ?(.*)")
_BULLET = re.compile(r"[-*•·\uf0b7] ")


def _label(line: str) -> tuple[str, str] | None:
    match = _LABELLED.fullmatch(line)
    return (match[1], match[2]) if match else None


def _is_title(label: str) -> bool:
    return any(choice[0].meaning == "title" for choice in read_header(label).choices)


def is_labelled(head: str) -> bool:
    """A verso has labels too, but no label for the title, and more besides."""
    lines = [line for line in map(tidy, head.splitlines()[:200]) if line]
    labels = [found[0] for found in map(_label, lines) if found and read_header(found[0]).choices]
    titled = any("title" in read_header(label).sure_meanings for label in labels)
    return (
        titled
        and len(labels) > 1
        and (len(labels) > 3 or len(labels) * 2 > len(lines))
        and any(map(_label, lines[:2]))
    )


def read_labelled(lines: Iterable[str], source: str, rows: RowReader) -> Iterator[Result]:
    for number, pairs in enumerate(_items(lines, source), 1):
        texts = [cell_text(_joined(label, values)) for label, values in pairs]
        yield attempt(rows.describe, rows.columns(label for label, _ in pairs), texts, f"{source}#{number}")


def _joined(label: str, values: list[str]) -> str:
    """Lines under a bare label are a list; lines after a value continue it."""
    return (
        " ".join(values)
        if values[0] and not read_header(label).ideas & {"track", "theme", "contents"}
        else "\n".join(values)
    )


def _items(lines: Iterable[str], source: str) -> Iterator[list[tuple[str, list[str]]]]:
    """A new item starts when the first label comes again after a title."""
    pairs: list[tuple[str, list[str]]] = []
    size, titled = 0, False
    for line in filter(None, map(tidy, lines)):
        found = _label(line)
        in_list = bool(pairs) and not pairs[-1][1][0]
        if (
            found
            and (read_header(found[0]).choices or not in_list)
            and not (in_list and is_just("cells.unit", found[0]))
        ):
            repeated = any(label == found[0] for label, _ in pairs) and (
                _is_title(found[0]) or found[0] == pairs[0][0]
            )
            if titled and repeated and (found[0] != pairs[-1][0] or _is_title(found[0])):
                yield pairs
                pairs, size, titled = [], 0, False
            pairs.append((found[0], [found[1]]))
            titled = titled or _is_title(found[0])
        elif not pairs:
            pairs.append(("heading", [line]))
        elif re.search(r"\w", line):
            pairs[-1][1].append(line[2:] if _BULLET.match(line) else line)
        size += len(line)
        if size > limits.ITEM_CHARACTERS or len(pairs) > limits.TABLE_COLUMNS:
            raise LimitError(
                source,
                f"one item has more than {limits.ITEM_CHARACTERS:,} characters or {limits.TABLE_COLUMNS} labels",
            )
    if pairs:
        yield pairs
