"""Options and output that the commands share. Nothing heavy is imported until a command runs."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, BinaryIO, TypeVar

import typer

from fitxa import limits
from fitxa.errors import InputError, LimitError, SettingsError
from fitxa.files import atomic_write, open_file, read_whole
from fitxa.text import decode, tidy

if TYPE_CHECKING:
    from pydantic import BaseModel

    from fitxa.copilot import Copilot
    from fitxa.findings import Finding

T = TypeVar("T")
STANDARD_INPUT = "-"
_SUFFIXES = {"marc": "mrc", "iso": "mrc", "marcxml": "xml"}
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Format(StrEnum):
    TEXT = "text"
    MANUAL = "manual"
    ABSYS = "absys"
    ISBD = "isbd"
    MRK = "mrk"
    MRC = "mrc"
    XML = "xml"
    JSON = "json"


ProfileOption = Annotated[
    str | None,
    typer.Option("--profile", metavar="NAME", help="eips (default), rc, isbd, marc21, or a profile file."),
]
ToOption = Annotated[
    Format | None,
    typer.Option(
        "--to", case_sensitive=False, help="The records' format. Default: by the -o file's suffix, else text."
    ),
]
EncodingOption = Annotated[
    str, typer.Option("--encoding", metavar="NAME", help="Of the records written: utf-8, marc-8 or latin-1.")
]
InputEncodingOption = Annotated[
    str | None,
    typer.Option("--input-encoding", metavar="NAME", help="Of the files read, where it cannot be told."),
]
OutputOption = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write to this file.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
ModelOption = Annotated[str | None, typer.Option("--model", metavar="NAME", help="Any litellm model name.")]
AgencyOption = Annotated[
    str | None, typer.Option("--agency", metavar="CODE", help="The library's code, for 040 $a.")
]


def open_copilot(**settings: Any) -> "Copilot":
    from fitxa.copilot import Copilot

    return Copilot(**settings)


def output_format(to: Format | None, output: Path | None) -> str:
    suffix = output.suffix.lower().lstrip(".") if output else ""
    suffix = _SUFFIXES.get(suffix, suffix)
    return to or (suffix if suffix in list(Format) else Format.TEXT)


@contextmanager
def open_input(name: str) -> Iterator[BinaryIO]:
    if name == STANDARD_INPUT:
        yield sys.stdin.buffer
    else:
        with open_file(Path(name)) as stream:
            yield stream


def read_text(name: str) -> str:
    with open_input(name) as stream:
        return decode(read_whole(stream, name), name)


def batch_lines(name: str, each: str) -> dict[str, str]:
    """The lines that are not blank, by their place. `each` says what a line holds."""
    found = {}
    for number, line in enumerate(read_text(name).split("\n"), 1):
        if len(line) > limits.VALUE_CHARACTERS:
            raise LimitError(f"{name}:{number}", f"far too long for a {each}; give one {each} a line")
        if tidy(line):
            found[f"{name}:{number}"] = line
    if not found:
        raise InputError(name, f"holds no {each}")
    return found


@contextmanager
def open_output(output: Path | None, inputs: Sequence[str] = ()) -> Iterator[BinaryIO]:
    """Standard output, or a file that appears whole or not at all and is never one of the inputs."""
    if output is None or str(output) == STANDARD_INPUT:
        yield sys.stdout.buffer
        return
    if output.exists() and any(_holds(Path(name), output) for name in inputs):
        raise SettingsError(f"{output} is an input too; write to another file")
    with atomic_write(output) as stream:
        yield stream


def _holds(given: Path, output: Path) -> bool:
    if given.is_dir():
        return output.resolve().is_relative_to(given.resolve())
    return given.exists() and output.samefile(given)


def write_json(stream: BinaryIO, result: "BaseModel") -> None:
    stream.write(result.model_dump_json().encode() + b"\n")


def printable(text: str) -> str:
    """Control characters in a user's text never reach the terminal."""
    return _CONTROLS.sub("\ufffd", text)


def tell(line: str) -> None:
    """A line on standard error."""
    print(printable(line), file=sys.stderr)


def finding_text(source: str, finding: "Finding") -> str:
    state = "fixed" if finding.fixed else finding.severity
    where = f" {finding.place}" if finding.place else ""
    references = ", ".join(filter(None, (finding.rule, finding.citation)))
    lines = [f"{source}:{where} {state}: {finding.message} [{references}]"]
    if finding.after is not None:
        lines += [
            f"    {sign} {line}" for sign, line in (("-", finding.before), ("+", finding.after)) if line
        ]
    return "\n".join(lines)


def tell_finding(source: str, finding: "Finding") -> None:
    tell(finding_text(source, finding))


def with_progress(
    results: Iterable[T], label: str, total: int | None = None, *, printing: bool = False
) -> Iterator[T]:
    """The same results, counted on a terminal's standard error, unless the caller is `printing` to it too."""
    if not sys.stderr.isatty() or (printing and sys.stdout.isatty()):
        yield from results
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (label, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task(label, total=total)
        for result in results:
            progress.advance(task)
            yield result
