"""Reads the requests that come in several forms: multipart, JSON or raw."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, TypeVar

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ConfigDict, ValidationError
from starlette.datastructures import UploadFile

from fitxa import limits
from fitxa.intake.items import Upload
from fitxa.store.tables import storable
from fitxa.web.problems import Problem

Options = TypeVar("Options", bound=BaseModel)
_MOST_FILES = 2000
_NAME_CHARACTERS = 300


class Strict(BaseModel):
    """A name that the route does not know, such as `model` or `url`, is an error and not passed over."""

    model_config = ConfigDict(extra="forbid")


@dataclass
class Form:
    files: list[Upload] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


def is_multipart(request: Request) -> bool:
    return media_type(request) == "multipart/form-data"


async def read_form(request: Request) -> Form:
    """The parts named `files`, and the other values. `map` may be repeated."""
    if not is_multipart(request):
        raise Problem(415, "send multipart/form-data, with the files in parts named `files`")
    found, names = Form(), set[str]()
    try:
        parsed = await request.form(max_files=_MOST_FILES, max_fields=1000, max_part_size=2 * limits.MB)
    except (ValueError, LookupError):
        raise Problem(400, "the multipart body is malformed") from None
    try:
        for key, value in parsed.multi_items():
            if isinstance(value, UploadFile):
                if key != "files":
                    raise Problem(422, "files go in parts named `files`")
                # A browser sends a file input that was left empty.
                if value.filename or value.size:
                    found.files.append(Upload(_own_name(value.filename or "file", names), await value.read()))
            elif key == "map":
                found.values.setdefault(key, []).append(value)
            elif value:
                found.values[key] = value
    finally:
        await parsed.close()
    return found


def _own_name(given: str, taken: set[str]) -> str:
    """Only ever a label. Phones call every photo `image.jpg`, and evidence finds its image by name."""
    name = storable(given).replace("\\", "/")[-_NAME_CHARACTERS:]
    suffix = PurePosixPath(name).suffix
    own, number = name, 1
    while own in taken:
        number += 1
        own = f"{name.removesuffix(suffix)} {number}{suffix}"
    taken.add(own)
    return own


def read_json(body: bytes, *, numbers_as_text: bool = False) -> Any:
    """ValueError if it is not JSON. A number kept as text is never rounded."""
    number = str if numbers_as_text else None
    try:
        value = json.loads(body, parse_int=number, parse_float=number, parse_constant=lambda _: None)
        json.dumps(value, ensure_ascii=False).encode()  # fails on half a surrogate pair
    except RecursionError:
        raise ValueError("nested too deeply") from None
    return value


def merged(options: Options, values: Mapping[str, Any]) -> Options:
    """The query's options, with the body's on top."""
    if not values:
        return options
    try:
        return options.model_validate(options.model_dump() | dict(values))
    except ValidationError as error:
        raise RequestValidationError(error.errors()) from None
