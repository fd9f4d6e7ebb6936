"""Gold cases in JSON Lines. A malformed line is reported and the others are kept."""

from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from fitxa.errors import InputError
from fitxa.files import read_file
from fitxa.text import decode

T = TypeVar("T", bound=BaseModel)


def read_lines(path: Path, schema: type[T]) -> tuple[list[T], list[str]]:
    """The cases, and a message for each line that is not one. A file with no case at all is an error."""
    cases, problems = [], []
    for number, line in enumerate(decode(read_file(path), str(path)).split("\n"), 1):
        if not line.strip():
            continue
        try:
            cases.append(schema.model_validate_json(line))
        except ValidationError as error:
            fault = error.errors()[0]
            where = ".".join(map(str, fault["loc"]))
            cause = fault["msg"].removeprefix("Value error, ").replace(" at line 1 column ", " at column ")
            problems.append(f"line {number}: {where + ': ' if where else ''}{cause}")
    if not cases:
        raise InputError(str(path), f"no usable case; {problems[0]}" if problems else "the file is empty")
    return cases, [f"{path}: {problem}" for problem in problems]
