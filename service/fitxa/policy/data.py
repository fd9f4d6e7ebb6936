"""Reading `knowledge/`. A file at the same path under `FITXA_KNOWLEDGE` takes the shipped one's place."""

import hashlib
import os
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from fitxa.errors import KnowledgeError
from fitxa.files import read_file
from fitxa.resources import KNOWLEDGE
from fitxa.text import decode

T = TypeVar("T")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Knowledge(BaseModel):
    """Base of the schemas of knowledge files: a misspelt key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _roots() -> list[Path]:
    local = os.environ.get("FITXA_KNOWLEDGE")
    return [Path(local), KNOWLEDGE] if local else [KNOWLEDGE]


def locate(name: str) -> Path:
    """The file that stands for `name`, such as `vocabularies/roles.yaml`."""
    return next((root / name for root in _roots() if (root / name).is_file()), KNOWLEDGE / name)


def names(pattern: str) -> list[str]:
    """The knowledge files that match a glob, shipped or local, in order."""
    return sorted(
        {
            path.relative_to(root).as_posix()
            for root in _roots()
            for path in root.glob(pattern)
            if path.is_file()
        }
    )


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(decode(read_file(path), str(path)), Loader=_LOADER)
    except yaml.YAMLError as error:
        raise KnowledgeError(f"{path}: not valid YAML: {' '.join(str(error).split())}") from None


def conform(schema: type[T], content: Any, source: object) -> T:
    """`content` as the schema's type, or an error that names the key at fault."""
    try:
        return TypeAdapter(schema).validate_python(content)
    except ValidationError as error:
        fault = error.errors()[0]
        raise KnowledgeError(f"{source}: {'.'.join(map(str, fault['loc']))}: {fault['msg']}") from None


def load(name: str, schema: type[T]) -> T:
    """A YAML knowledge file, checked against its schema. Callers cache the result."""
    path = locate(name)
    return conform(schema, read_yaml(path), path)


def load_lines(name: str) -> list[str]:
    """The lines of a plain list, without blanks and `#` comments."""
    path = locate(name)
    lines = (line.strip() for line in decode(read_file(path), str(path)).splitlines())
    return [line for line in lines if line and not line.startswith("#")]


@cache
def knowledge_version(pattern: str = "**/*") -> str:
    """A short digest that changes whenever one of the matching files does."""
    digest = hashlib.sha256()
    for name in names(pattern):
        digest.update(name.encode() + locate(name).read_bytes())
    return digest.hexdigest()[:12]
