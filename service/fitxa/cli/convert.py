"""`fitxa convert`."""

import json
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import asdict
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

from fitxa.cli import common
from fitxa.errors import InputError
from fitxa.text import from_system

if TYPE_CHECKING:
    from fitxa.marc import RawRecord, ReadRecord


class Punctuation(StrEnum):
    KEEP = "keep"
    ADD = "add"
    OMIT = "omit"


def register(app: typer.Typer) -> None:
    app.command()(convert)


def convert(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="MARC in any form, or - for standard input.")
    ],
    to: common.ToOption = None,
    encoding: common.EncodingOption = "utf-8",
    input_encoding: common.InputEncodingOption = None,
    punctuation: Annotated[
        Punctuation, typer.Option(case_sensitive=False, help="ISBD punctuation at the ends of subfields.")
    ] = Punctuation.KEEP,
    profile: common.ProfileOption = None,
    output: common.OutputOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Write MARC records in another format or encoding, or with or without ISBD punctuation."""
    from fitxa.marc import RecordWriter, add_punctuation, omit_punctuation, parse_record
    from fitxa.policy.profiles import load_profile
    from fitxa.settings import load_settings

    international = load_profile(load_settings(profile=profile).profile).follows("isbd")
    repunctuate = {Punctuation.ADD: add_punctuation, Punctuation.OMIT: omit_punctuation}.get(punctuation)
    unreadable: list[str] = []
    converted = failed = 0
    with ExitStack() as stack:
        stream = stack.enter_context(common.open_output(output, files))
        form = common.output_format(to, output)
        writer = (
            None
            if as_json
            else stack.enter_context(RecordWriter(stream, form, encoding, "isbd" if international else "rc"))
        )
        for result in common.with_progress(
            map(parse_record, split_files(files, input_encoding, unreadable)),
            "Converting",
            printing=not output,
        ):
            if result.record is not None:
                result.record = repunctuate(result.record) if repunctuate else result.record
                try:
                    if writer:
                        writer.write(result.record, result.source)
                except InputError as error:
                    result.error = error.cause
            if as_json:
                stream.write(
                    json.dumps(_as_json(result), ensure_ascii=False).encode(errors="replace") + b"\n"
                )
            _report(result)
            converted, failed = converted + (not result.error), failed + bool(result.error)
        if not converted:
            # Leaving by an exception keeps whatever the output file held before.
            raise typer.Exit(2 if unreadable else 1)
    if failed:
        common.tell(f"{converted} converted, {failed} left out")
    raise typer.Exit(2 if unreadable else 1 if failed else 0)


def split_files(files: list[str], encoding: str | None, unreadable: list[str]) -> Iterator["RawRecord"]:
    """The records of every file. One that cannot be read is a refused record, and is added to `unreadable`."""
    from fitxa.marc import RawRecord, split_records

    for name in files:
        source = "stdin" if name == common.STANDARD_INPUT else from_system(name)
        try:
            with common.open_input(name) as stream:
                yield from split_records(stream, source, encoding)
        except InputError as error:
            unreadable.append(name)
            yield RawRecord(source, "", b"", error=error.cause)


def _as_json(result: "ReadRecord") -> dict[str, Any]:
    from fitxa.marc import to_json

    if result.record is None:
        return {"source": result.source, "error": result.error}
    return {
        "source": result.source,
        "record": to_json(result.record),
        "problems": [asdict(problem) for problem in result.problems],
    }


def _report(result: "ReadRecord") -> None:
    for problem in result.problems:
        state = "repaired" if problem.repaired else "warning"
        common.tell(f"{result.source}: {state}: {problem.message} [{problem.kind}]")
    if result.error:
        common.tell(f"fitxa: {result.source}: {result.error}")
