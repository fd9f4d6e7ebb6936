"""`fitxa doctor`."""

import typer

from fitxa.cli import common


def register(app: typer.Typer) -> None:
    app.command()(doctor)


def doctor(
    model: common.ModelOption = None, profile: common.ProfileOption = None, as_json: common.JsonOption = False
) -> None:
    """Say what is configured, and whether each part, the model included, answers."""
    from fitxa.diagnosis import diagnose

    healthy = True
    for found in diagnose(common.open_copilot(model=model, profile=profile)):
        line = f"{'ok' if found.ok else 'FAILED':<7}{found.part}: {found.detail}"
        print(found.model_dump_json() if as_json else common.printable(line), flush=True)
        healthy &= found.ok
    raise typer.Exit(0 if healthy else 1)
