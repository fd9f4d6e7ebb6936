"""Sorts what a user gives into items."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from fitxa.errors import InputError
from fitxa.files import read_file
from fitxa.findings import Failure
from fitxa.intake.items import Item, Upload
from fitxa.intake.metadata import describe_row

# A path (of a file or a folder), a file's content, one row of metadata, or an item already put together.
Input = str | Path | Upload | Mapping[str, Any] | Item


def gather(
    inputs: Iterable[Input], *, columns: Mapping[str, str], encoding: str | None
) -> Iterator[Item | Failure]:
    """Images, PDFs and text files given together are one item, and so is each folder."""
    loose: list[Upload] = []
    for number, given in enumerate(inputs, 1):
        try:
            if isinstance(given, Item):
                yield given
            elif isinstance(given, Mapping):
                yield Item(f"row {number}", metadata=describe_row(given, f"row {number}", columns))
            elif isinstance(given, Upload):
                loose.append(given)
            elif isinstance(given, str | Path) and Path(given).is_dir():
                paths = sorted(Path(given).iterdir())
                yield Item(str(given), [Upload(str(path), read_file(path)) for path in paths])
            elif isinstance(given, str | Path):
                loose.append(Upload(str(given), read_file(Path(given))))
        except InputError as error:
            yield Failure.of(error, unreadable=True)
    if loose:
        yield Item(loose[0].name, loose)
