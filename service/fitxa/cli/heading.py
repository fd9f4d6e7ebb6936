"""`fitxa heading`."""

import csv
import json
import re
from contextlib import ExitStack
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

from fitxa.cli import common
from fitxa.errors import FitxaError, InputError, SettingsError

if TYPE_CHECKING:
    from fitxa.authorities.headings import HeadingResult

_COLUMNS = ("name", "kind", "lang")


class Kind(StrEnum):
    PERSON = "person"
    CORPORATE = "corporate"
    CONFERENCE = "conference"
    BAND = "band"
    TITLE = "title"
    SERIES = "series"
    SUBJECT = "subject"
    PLACE = "place"


def register(app: typer.Typer) -> None:
    app.command()(heading)


def heading(
    name: Annotated[
        list[str] | None, typer.Argument(metavar="NAME", help="In direct or inverted order.")
    ] = None,
    batch: Annotated[
        str | None,
        typer.Option(
            metavar="FILE", help="One name a line, with its kind and language after tabs if you wish."
        ),
    ] = None,
    kind: Annotated[
        Kind | None,
        typer.Option(case_sensitive=False, help="Default: person, corporate or conference, as detected."),
    ] = None,
    lang: Annotated[
        str | None, typer.Option(metavar="CODE", help="The language of the name's bearer.")
    ] = None,
    cataloguing_lang: Annotated[
        str, typer.Option(metavar="CODE", help="Of places, titles and ordinals: eu, es or ca.")
    ] = "eu",
    record: Annotated[bool, typer.Option("--record", help="Write provisional authority records.")] = False,
    twin: Annotated[str, typer.Option(metavar="NAME", help="The same heading in the other language.")] = "",
    source: Annotated[
        str, typer.Option(metavar="TEXT", help='The item in hand, for 670: "Title, year".')
    ] = "",
    publisher: Annotated[str, typer.Option(metavar="TEXT", help='Of a series: "Place : Publisher".')] = "",
    agency: common.AgencyOption = None,
    profile: common.ProfileOption = None,
    to: common.ToOption = None,
    encoding: common.EncodingOption = "utf-8",
    output: common.OutputOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Form the heading for a name, citing the rule."""
    from fitxa import Failure
    from fitxa.marc import RecordWriter

    if (batch is None) == (not name):
        raise SettingsError("give a name, or --batch FILE with one name a line")
    if name == [common.STANDARD_INPUT]:
        batch = common.STANDARD_INPUT
    if (twin and batch) or ((twin or source or to) and not record):
        raise SettingsError("--twin, --source and --to go with --record, and --twin with a single name")
    copilot, failed = common.open_copilot(profile=profile, agency=agency), False
    options: dict[str, Any] = {
        "record": record,
        "cataloguing_language": cataloguing_lang,
        "source": source,
        "publisher": publisher,
    }
    # A wrong flag stops the run; only a wrong line is an item that failed.
    copilot.heading("A", language=lang, **options)
    lines = common.batch_lines(batch, "name") if batch else {"name": " ".join(name or ())}
    with ExitStack() as stack:
        stream = stack.enter_context(common.open_output(output, [batch] if batch else []))
        writer = None
        if record and not as_json:
            writer = stack.enter_context(RecordWriter(stream, common.output_format(to, output), encoding))
        for where, line in lines.items():
            try:
                asked = _request(where, line) if batch else {"name": line}
                own_kind: Any = asked.get("kind") or (kind.value if kind else None)
                result = copilot.heading(
                    asked["name"], own_kind, asked.get("lang") or lang, twin=twin, **options
                )
            except FitxaError as error:
                if batch is None:
                    raise
                failed, failure = True, Failure.of(InputError(where, getattr(error, "cause", str(error))))
                common.tell(f"fitxa: {failure.error}")
                if as_json:
                    common.write_json(stream, failure)
                continue
            if as_json:
                common.write_json(stream, result)
                continue
            if writer:
                for authority in result.records:
                    writer.write(authority)
            else:
                stream.write(common.printable(f"{result.heading}\n").encode())
            stream.flush()
            common.tell(_note(result))
    raise typer.Exit(1 if failed else 0)


def _request(where: str, line: str) -> dict[str, Any]:
    """A line's name, kind and language: parted by tabs, or the keys of a JSON object."""
    if not line.lstrip().startswith("{"):
        cells = _cells(line.strip())
        if len(cells) > len(_COLUMNS):
            raise InputError(where, "has more columns than name, kind and language")
        return dict(zip(_COLUMNS, cells, strict=False))
    try:
        asked = json.loads(line)
    except (ValueError, RecursionError):
        raise InputError(where, "is not valid JSON") from None
    if not asked.get("name") or not all(isinstance(asked.get(key) or "", str) for key in _COLUMNS):
        raise InputError(where, 'needs a "name"; it, "kind" and "lang" are text')
    return dict(asked)


def _cells(line: str) -> list[str]:
    """Tabs part the cells; so does a spreadsheet's comma or semicolon, where a kind comes after it."""
    for delimiter in "\t" if "\t" in line else ";,":
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
        while cells and not cells[-1]:
            cells.pop()
        # A name may open with a quotation of its own, which is no cell's quoting.
        if line.startswith('"') and not re.match(r'"(?:[^"]|"")*"(?:[\t;,]|$)', line):
            cells = [cell.strip() for cell in line.split(delimiter)]
        if delimiter == "\t" or (cells[1:] and cells[1].lower() in list(Kind)):
            return [*cells[:1], *(cell.lower() for cell in cells[1:])] or [""]
    quoted = re.fullmatch(r'"([^"]*)"[;,]*', line)
    return [quoted[1] if quoted else line]


def _note(result: "HeadingResult") -> str:
    doubt = (
        " A guess: it could be entered another way; check it in a reference source." if result.guess else ""
    )
    alone = len(result.records) == 1 and result.records[0]["040"]["b"] != "baqspa"
    lacking = " Its twin in the other language is lacking: give it with --twin." if alone else ""
    return f"    {result.line} [{result.citation}]{doubt}{lacking}"
