"""Fitxa, a cataloguing copilot. Start with `Copilot`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from fitxa.answering import Answer, Turn
    from fitxa.copilot import Copilot
    from fitxa.drafting.draft import Draft
    from fitxa.drafting.options import DraftOptions
    from fitxa.errors import FitxaError
    from fitxa.findings import Checked, Failure, Finding
    from fitxa.intake.items import Upload
    from fitxa.materials import Material

__all__ = [
    "Answer",
    "Checked",
    "Copilot",
    "Draft",
    "DraftOptions",
    "Failure",
    "Finding",
    "FitxaError",
    "Material",
    "Turn",
    "Upload",
]

# Loaded on first use, so that a command pays only for what it needs.
_HOMES = {
    "Answer": "answering",
    "Checked": "findings",
    "Copilot": "copilot",
    "Draft": "drafting.draft",
    "DraftOptions": "drafting.options",
    "Failure": "findings",
    "Finding": "findings",
    "FitxaError": "errors",
    "Material": "materials",
    "Turn": "answering",
    "Upload": "intake.items",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'fitxa' has no attribute {name!r}")
    return getattr(import_module(f"fitxa.{_HOMES[name]}"), name)
