"""The command line: a thin door on `Copilot`."""

import gc
import os
import sys
from itertools import pairwise
from typing import Annotated

import typer

from fitxa.cli import (
    ask,
    backup,
    catalogue,
    check,
    convert,
    doctor,
    draft,
    evaluate,
    heading,
    manuals,
    serve,
    users,
)
from fitxa.errors import FitxaError
from fitxa.text import from_system

app = typer.Typer(
    help="A cataloguing copilot: scans or metadata in, a checked MARC 21 record out.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)

for _module in (
    draft,
    check,
    convert,
    ask,
    heading,
    serve,
    doctor,
    backup,
    manuals,
    catalogue,
    evaluate,
    users,
):
    _module.register(app)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"fitxa {version('fitxa')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """The options that come before a command."""


def main() -> None:
    """Run a command. Whatever goes wrong, the user gets one line and an exit code."""
    # Records are short-lived and hold no cycles, so collecting at the default rate only slows a long run.
    gc.set_threshold(50_000)
    try:
        try:
            app(_arguments())
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        _silence_output()
        sys.exit(141)
    except KeyboardInterrupt:
        sys.exit(130)
    except FitxaError as error:
        _stop(str(error))
    except OSError as error:
        _silence_output()
        _stop(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
    except Exception as error:
        if os.environ.get("FITXA_DEBUG"):
            raise
        _stop(f"internal error: {error!r}. Set FITXA_DEBUG=1 for the details.")


def _arguments() -> list[str]:
    """Words typed in another encoding keep their accents; a file's name keeps its bytes."""
    return [
        given if before in ("-o", "--output", "--report") or os.path.lexists(given) else from_system(given)
        for before, given in pairwise(sys.argv)
    ]


def _stop(cause: str) -> None:
    print(f"fitxa: {cause}", file=sys.stderr)
    sys.exit(2)


def _silence_output() -> None:
    """Python flushes standard output again at exit, and would print that failure too."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
