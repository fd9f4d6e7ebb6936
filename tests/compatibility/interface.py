"""Lists what is public, a line each. `python -m tests.compatibility.interface` adds what is new to `public.txt`."""

import dataclasses
import enum
import inspect
import re
import tempfile
from pathlib import Path

import httpx
import typer
from pydantic import BaseModel

import fitxa
from fitxa.cli import app
from fitxa.settings import Settings
from fitxa.validation.engine import all_rules
from tests.servers import serving

PINNED = Path(__file__).with_name("public.txt")


def parameters(name, function):
    """A parameter's place is pinned while it can be given by position, and so is having a default."""
    yield name
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name != "self":
            at = f" at {place}" if parameter.kind is parameter.POSITIONAL_OR_KEYWORD else ""
            yield f"{name}({parameter.name}{at}{'' if parameter.default is parameter.empty else ', optional'})"


def python_api():
    for name in fitxa.__all__:
        public = getattr(fitxa, name)
        yield name
        if issubclass(public, BaseModel):
            yield from (f"{name}.{key}" for key, field in public.model_fields.items() if not field.exclude)
        elif issubclass(public, enum.Enum):
            yield from (f"{name}.{member.name}" for member in public)
        elif dataclasses.is_dataclass(public):
            yield from parameters(name, public)
        elif not issubclass(public, Exception):
            for key, member in vars(public).items():
                if inspect.isfunction(member) and (key == "__init__" or not key.startswith("_")):
                    yield from parameters(f"{name}.{key}", member)
                elif not key.startswith("_"):
                    yield f"{name}.{key}"


def flags(command, path):
    yield path
    yield from (f"{path} {flag}" for option in command.params for flag in option.opts if flag.startswith("-"))
    for name, child in getattr(command, "commands", {}).items():
        yield from flags(child, f"{path} {name}")


def routes():
    with tempfile.TemporaryDirectory() as home, serving(Path(home)) as server:
        spec = httpx.get(f"{server.url}/openapi.json", trust_env=False).json()
    for path, methods in spec["paths"].items():
        for method, route in methods.items():
            name = f"{method.upper()} {re.sub(r'{[^}]*}', '{}', path)}"
            yield name
            yield from (
                f"{name}?{given['name']}" for given in route.get("parameters", ()) if given["in"] == "query"
            )


def public():
    return {
        *(f"python {line}" for line in python_api()),
        *(f"command {line}" for line in flags(typer.main.get_command(app), "fitxa")),
        *(f"route {line}" for line in routes()),
        *(f"setting {name}" for name in Settings.model_fields),
        *(f"rule {rule.id}" for rule in all_rules()),
    }


def pinned():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | public())), encoding="utf-8")
