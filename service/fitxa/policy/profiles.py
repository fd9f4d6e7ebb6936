"""Profiles: which rules a library follows, and its local values."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

from fitxa.errors import KnowledgeError, SettingsError
from fitxa.policy.data import Knowledge, conform, locate, names, read_yaml

Severity = Literal["error", "warning", "info"]


class Values(Knowledge):
    """The choices that differ between profiles; `knowledge/profiles/marc21.yaml` explains each."""

    punctuation: Literal["omitted", "included"]
    cataloguing_language: str
    transcribing_agency: str
    cataloguing_source: str
    material_designation: bool
    area_zero: bool
    rule_of_three: bool
    unknown_place: str
    unknown_publisher: str
    network_fields: bool
    pegi_audience: dict[str, str]
    record_provenance: bool


class Profile(Knowledge):
    name: str
    lineage: tuple[str, ...]
    rules: dict[str, Severity | Literal["off"]]
    values: Values

    def follows(self, name: str) -> bool:
        """Whether this is the named profile or extends it."""
        return name in self.lineage


class _ProfileFile(Knowledge):
    extends: str | None = None
    # YAML reads a bare `off` as false.
    rules: dict[str, Severity | Literal["off", False]] | None = None
    values: dict[str, Any] | None = None


def shipped_profiles() -> list[str]:
    return [Path(name).stem for name in names("profiles/*.yaml")]


def load_profile(name: str) -> Profile:
    """A profile by its name, or from the file at this path."""
    return _shipped(name) if name in shipped_profiles() else _resolve(name, Path(), ())


@cache
def _shipped(name: str) -> Profile:
    return _resolve(name, Path(), ())


def _resolve(name: str, folder: Path, seen: tuple[Path, ...]) -> Profile:
    path = (locate(f"profiles/{name}.yaml") if name in shipped_profiles() else folder / name).resolve()
    if not path.is_file():
        raise SettingsError(
            f"no profile {name!r}: give one of {', '.join(shipped_profiles())}, or a YAML file"
        )
    if path in seen:
        raise KnowledgeError(f"{path}: the profile extends itself")
    own = conform(_ProfileFile, read_yaml(path) or {}, path)
    if own.extends is None and name != "marc21":
        raise KnowledgeError(f"{path}: say which profile it extends, such as `extends: eips`")
    parent = _resolve(own.extends, path.parent, (*seen, path)) if own.extends else None
    label = path.stem if name in shipped_profiles() else path.name
    merged = {
        "name": label,
        "lineage": (*(parent.lineage if parent else ()), label),
        "rules": (parent.rules if parent else {})
        | {rule: level or "off" for rule, level in (own.rules or {}).items()},
        "values": (parent.values.model_dump() if parent else {}) | (own.values or {}),
    }
    return conform(Profile, merged, path)
