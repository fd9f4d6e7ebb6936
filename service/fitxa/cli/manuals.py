"""`fitxa manuals`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from fitxa.cli import common
from fitxa.errors import SettingsError
from fitxa.files import read_whole

if TYPE_CHECKING:
    from fitxa.retrieval import ManualInfo

manuals = typer.Typer(
    help="The library's own copies of its manuals, which answers then quote.", no_args_is_help=True
)
IdArgument = Annotated[str, typer.Argument(metavar="ID", help="As `fitxa manuals list` shows it.")]


def register(app: typer.Typer) -> None:
    app.add_typer(manuals, name="manuals")


@manuals.command()
def add(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Text, Markdown, HTML, DOCX or PDF.")],
    manual_id: Annotated[
        str | None,
        typer.Option("--id", metavar="ID", help="How to cite it. Default: by its text, else its name."),
    ] = None,
    as_json: common.JsonOption = False,
) -> None:
    """Install a manual or a local policy, or replace it with a newer copy."""
    if manual_id is not None and len(files) > 1:
        raise SettingsError("--id names one manual; add the files one at a time")
    given = []
    for name in files:
        with common.open_input(name) as stream:
            given.append(("stdin" if name == common.STANDARD_INPUT else name, read_whole(stream, name)))
    for info in common.open_copilot().manuals.add_all(given, manual_id):
        if manual_id not in (None, info.id):
            common.tell(f"fitxa: this is the manual `{info.id}`, and is cited by that id")
        _show(info, as_json)


@manuals.command("list")
def list_manuals(as_json: common.JsonOption = False) -> None:
    """Show the manuals that have cards and those that are installed."""
    for info in common.open_copilot().manuals.list():
        _show(info, as_json)


@manuals.command()
def remove(manual_id: IdArgument) -> None:
    """Uninstall a manual. Its cards go on answering, without its text."""
    common.open_copilot().manuals.remove(manual_id)
    common.tell(f"{manual_id}: removed")


@manuals.command()
def link(
    manual_id: IdArgument,
    opening: Annotated[str, typer.Argument(help="The passage's first words.")],
    closing: Annotated[str, typer.Argument(help="Its last words.")],
) -> None:
    """Print the line that links a card of your own to a passage of an installed manual."""
    print(f"link: {common.open_copilot().manuals.link(manual_id, opening, closing)}")


def _show(info: "ManualInfo", as_json: bool) -> None:
    if as_json:
        common.write_json(sys.stdout.buffer, info)
        return
    facts = [f"{info.sections} sections" if info.installed else "not installed"]
    if info.cards:
        facts.append(
            f"{info.linked} of {info.cards} cards linked" if info.installed else f"{info.cards} cards"
        )
    sys.stdout.buffer.write(f"{info.id:<12} {info.title}: {', '.join(facts)}\n".encode())
