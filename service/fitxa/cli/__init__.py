"""The command line: a thin door on `Copilot`."""

import importlib
import os
import pkgutil
import sys

import typer

from fitxa.errors import FitxaError

app = typer.Typer(
    help="A cataloguing copilot: scans or metadata in, a checked MARC 21 record out.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for _module in pkgutil.iter_modules(__path__):
    _register = getattr(importlib.import_module(f"{__name__}.{_module.name}"), "register", None)
    if _register:
        _register(app)


@app.callback()
def _root() -> None:
    pass


def main() -> None:
    """Run a command. Whatever goes wrong, the user gets one line and an exit code."""
    try:
        try:
            app()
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


def _stop(cause: str) -> None:
    print(f"fitxa: {cause}", file=sys.stderr)
    sys.exit(2)


def _silence_output() -> None:
    """Python flushes standard output again at exit, and would print that failure too."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
