"""`fitxa draft`."""

import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fitxa.cli import common
from fitxa.errors import InputError, SettingsError
from fitxa.files import read_whole
from fitxa.materials import Material

if TYPE_CHECKING:
    from fitxa.drafting.draft import Draft
    from fitxa.intake.items import Input


def register(app: typer.Typer) -> None:
    app.command()(draft)


def draft(
    inputs: Annotated[
        list[str],
        typer.Argument(metavar="INPUT...", help="Files, folders, an ISBN, or - for standard input."),
    ],
    material: Annotated[
        Material | None, typer.Option(case_sensitive=False, help="Detected unless given.")
    ] = None,
    notes: Annotated[
        str, typer.Option(metavar="TEXT", help="What you see: pages, size, carrier, genre.")
    ] = "",
    lang: Annotated[str | None, typer.Option(metavar="eu|es|ca", help="The language of cataloguing.")] = None,
    columns: Annotated[
        list[str] | None, typer.Option("--map", metavar="COLUMN=MEANING", help="What a table's column holds.")
    ] = None,
    agency: common.AgencyOption = None,
    model: common.ModelOption = None,
    profile: common.ProfileOption = None,
    to: common.ToOption = None,
    encoding: common.EncodingOption = "utf-8",
    input_encoding: common.InputEncodingOption = None,
    output: common.OutputOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Draft a checked MARC record for each item: scans, PDFs, text, rows, ONIX or another library's record."""
    from fitxa import DraftOptions, Failure
    from fitxa.marc import RecordWriter

    options = DraftOptions(
        material=material,
        notes=notes,
        language=lang,
        columns=_column_map(columns or []),
        encoding=input_encoding,
    )
    copilot = common.open_copilot(profile=profile, agency=agency, model=model)
    given = [_input(name) for name in inputs]
    drafted, failed, unreadable = 0, 0, False
    with ExitStack() as stack:
        stream = stack.enter_context(common.open_output(output, inputs))
        writer = (
            None
            if as_json
            else stack.enter_context(
                RecordWriter(
                    stream, common.output_format(to, output), encoding, conventions=copilot.conventions
                )
            )
        )
        for result in common.with_progress(
            copilot.draft(*given, options=options), "Drafting", printing=not output
        ):
            if not isinstance(result, Failure) and writer:
                try:
                    writer.write(result.record, result.source)
                    stream.flush()
                    _report(result)
                except InputError as error:
                    result = Failure.of(error)
            if as_json:
                common.write_json(stream, result)
            if isinstance(result, Failure):
                common.tell(f"fitxa: {result.error}")
                failed, unreadable = failed + 1, unreadable or result.unreadable
            else:
                drafted += 1
                failed += any(finding.rule == "unread-file" for finding in result.findings)
        if failed and not drafted and (unreadable or not as_json):
            # Leaving by an exception keeps whatever the output file held before.
            raise typer.Exit(2 if unreadable else 1)
    missing = any(isinstance(name, str) and not Path(name).exists() for name in given)
    raise typer.Exit(2 if missing else 1 if failed else 0)


def _input(name: str) -> "Input":
    """A path; or standard input; or, where no such file exists, a typed ISBN or EAN."""
    from fitxa import Upload
    from fitxa.identifiers import find_eans, is_isbn

    if name == common.STANDARD_INPUT:
        return Upload("stdin", read_whole(sys.stdin.buffer, "stdin"))
    if (
        re.fullmatch(r"[\dXx -]{10,17}", name)
        and not Path(name).exists()
        and (is_isbn(name) or find_eans(name))
    ):
        return {"ISBN" if is_isbn(name) else "EAN": name}
    return name


def _column_map(pairs: list[str]) -> dict[str, str]:
    split = [pair.rpartition("=") for pair in pairs]
    if wrong := [meaning for _, sign, meaning in split if not sign]:
        raise SettingsError(f"--map takes COLUMN=MEANING, not {wrong[0]!r}")
    return {column.strip(): meaning.strip() for column, _, meaning in split}


def _report(result: "Draft") -> None:
    for finding in result.findings:
        common.tell_finding(result.source, finding)
    told = {finding.message for finding in result.findings}
    for field in result.fields:
        if field.needs_review and field.reason not in told:
            common.tell(f"{result.source}: {field.tag} review: {field.reason}")
    if usage := result.usage:
        cost = "cost unknown" if usage.cost is None else f"${usage.cost:.4f}"
        tokens = f"{usage.prompt_tokens} tokens in, {usage.completion_tokens} out"
        common.tell(f"{result.source}: {result.drafter}: {usage.requests} requests, {tokens}, {cost}")
