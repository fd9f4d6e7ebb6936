"""XLSX, XLS and ODS workbooks."""

import io
import json
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from itertools import chain, groupby, islice
from pathlib import Path

from fitxa import limits
from fitxa.description import Notice
from fitxa.errors import InputError, LimitError
from fitxa.intake.items import Item
from fitxa.intake.metadata.cells import cell_text
from fitxa.intake.metadata.results import Result
from fitxa.intake.metadata.rows import RowReader
from fitxa.intake.metadata.tables import SAMPLE_ROWS, Row, find_header, names_items, read_table

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_MEMORY = 3 * limits.UNPACKED_BYTES
_PROTECTED = "protected by a password; save a copy without one"
_TOO_LARGE = f"a sheet needs more than the limit of {_MEMORY // limits.MB} MB; delete its far-off cells"
_Sheet = tuple[str, bool]  # its name, and whether it is hidden


def read_workbook(content: bytes, source: str, rows: RowReader) -> Iterator[Result]:
    """Every visible sheet whose header names items; if none does, the first visible one as it is."""
    _check_zip(content, source) if content.startswith(ZIP) else _check_compound(content, source)
    sheets, chosen = [], []
    with closing(_rows(content, source)) as everything:
        for sheet, group in groupby(everything, key=lambda entry: entry[0]):
            sample = [row for _, row in islice(group, SAMPLE_ROWS)]
            index = find_header(sample, rows)
            sheets.append(sheet)
            if (
                not sheet[1]
                and index is not None
                and sample[index + 1 :]
                and names_items(rows.columns(sample[index].cells))
            ):
                chosen.append(sheet)
    chosen = chosen or [sheet for sheet in sheets if not sheet[1]][:1]
    if not chosen:
        raise InputError(source, "the workbook is empty")
    skipped = [Notice("sheet-skipped", {"sheet": sheet[0]}) for sheet in sheets if sheet not in chosen]
    with closing(_rows(content, source)) as everything:
        tables = (
            read_table(
                (row for _, row in group), f"{source}, {sheet[0]}" if len(sheets) > 1 else source, rows
            )
            for sheet, group in groupby(everything, key=lambda entry: entry[0])
            if sheet in chosen
        )
        for result in chain.from_iterable(tables):
            if skipped and isinstance(result, Item) and result.metadata:
                result.metadata.notices[:0], skipped = skipped, []
            yield result


def _check_zip(content: bytes, source: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
            names = set(archive.namelist())
            if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
                raise LimitError(
                    source, f"unpacks to more than the limit of {limits.UNPACKED_BYTES // limits.MB} MB"
                )
            if any(member.flag_bits & 1 for member in members) or b"encryption-data" in _start(
                archive, "META-INF/manifest.xml"
            ):
                raise InputError(source, _PROTECTED)
            if not names & {"xl/workbook.xml", "xl/workbook.bin"} and b"spreadsheet" not in _start(
                archive, "mimetype"
            ):
                is_document = "word/document.xml" in names or "mimetype" in names
                advice = (
                    "a document, not a table; save it as PDF or text"
                    if is_document
                    else "an archive; unpack it first"
                )
                raise InputError(source, advice)
            # A member that is longer than it says fails its checksum here.
            if damaged := archive.testzip():
                raise zipfile.BadZipFile(f"{damaged} fails its checksum")
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError) as error:
        raise InputError(source, f"a damaged or incomplete workbook: {error}") from None


def _start(archive: zipfile.ZipFile, name: str) -> bytes:
    with suppress(KeyError), archive.open(name) as member:
        return member.read(limits.MB)
    return b""


def _check_compound(content: bytes, source: str) -> None:
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError(source, _PROTECTED)
    if not any(name.encode("utf-16-le") in content for name in ("Workbook", "Book\0")):
        raise InputError(source, "an Office file that is no workbook; save it as PDF or text")


def _rows(content: bytes, source: str) -> Generator[tuple[_Sheet, Row], None, None]:
    command = [sys.executable, "-P", str(Path(__file__).with_name("sheet_process.py")), str(_MEMORY)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        assert process.stdin and process.stdout
        try:
            with suppress(BrokenPipeError), process.stdin:
                process.stdin.write(content)
            sheet = ("", False)
            for entry in (json.loads(line) for line in process.stdout if line.endswith(b"\n")):
                if isinstance(entry, list):
                    yield (
                        sheet,
                        Row(entry[0], [cell_text(cell) for cell in entry[1 : limits.TABLE_COLUMNS * 2]]),
                    )
                elif "error" in entry:
                    raise _refusal(entry["error"], source)
                else:
                    sheet = (entry["name"], entry["hidden"])
            if process.wait():
                raise LimitError(source, _TOO_LARGE)
        finally:
            process.kill()


def _refusal(cause: str, source: str) -> InputError:
    if "limit exceeded" in cause or cause == "MemoryError":
        return LimitError(source, _TOO_LARGE)
    return InputError(
        source, _PROTECTED if "password" in cause.lower() else f"cannot be read as a workbook: {cause}"
    )
