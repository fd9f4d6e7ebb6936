"""`fitxa catalogue`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from fitxa.cli import common

if TYPE_CHECKING:
    from fitxa.marc import ReadRecord


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="The library's own catalogue and authority file.", no_args_is_help=True)
    group.command()(add)
    group.command()(search)
    app.add_typer(group, name="catalogue")


def add(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="MARC exports, or - for standard input.")
    ],
    input_encoding: common.InputEncodingOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Load bibliographic and authority records. A record loaded again replaces the one with its control number."""
    from fitxa.marc import read_records

    def reads() -> Iterator["ReadRecord"]:
        for name in files:
            with common.open_input(name) as stream:
                yield from read_records(stream, name, input_encoding)

    loaded = common.open_copilot().catalogue.add(common.with_progress(reads(), "Loading"))
    for failure in loaded.refused:
        common.tell(f"fitxa: {failure.error}")
    counts = loaded.model_dump(exclude={"refused"}) | {"refused": len(loaded.refused)}
    print(
        loaded.model_dump_json()
        if as_json
        else ", ".join(f"{count} {name}" for name, count in counts.items())
    )
    raise typer.Exit(1 if loaded.refused else 0)


def search(
    text: Annotated[
        list[str], typer.Argument(metavar="TEXT", help="Words, an ISBN, an EAN or a legal deposit.")
    ],
    limit: Annotated[int, typer.Option(min=1, max=1000, help="The most records to give.")] = 20,
    to: common.ToOption = None,
    encoding: common.EncodingOption = "utf-8",
    output: common.OutputOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Find records and authorities. Lists them, or with --to or -o writes them whole."""
    from fitxa.marc import serialise

    catalogue = common.open_copilot().catalogue
    hits = catalogue.search(" ".join(text), limit)
    if not hits:
        common.tell(
            "Nothing found."
            if catalogue.exists
            else "The catalogue is empty: load it with `fitxa catalogue add`."
        )
    with common.open_output(output) as stream:
        if (to or output) and not as_json:
            stream.write(serialise([hit.record for hit in hits], common.output_format(to, output), encoding))
            return
        for hit in hits:
            line = (
                hit.model_dump_json() if as_json else common.printable(f"{hit.control_number}\t{hit.label}")
            )
            stream.write(f"{line}\n".encode())
