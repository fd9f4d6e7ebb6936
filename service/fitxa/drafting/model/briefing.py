"""What a model is shown beside the item: guidance, examples and similar records."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Any

from pydantic import BaseModel, ValidationError
from pymarc import Record

from fitxa.description import Evidence
from fitxa.drafting.model.grounding import stored_line
from fitxa.drafting.model.policy import grounding
from fitxa.errors import KnowledgeError
from fitxa.files import read_file
from fitxa.identifiers import isbn13
from fitxa.marc import from_lines
from fitxa.marc.fields import first_value
from fitxa.materials import Material
from fitxa.policy.profiles import Profile
from fitxa.resources import PROMPTS
from fitxa.text import decode, fold, words

# With the rest of a prompt and its reply, this fits a window of 16,000 tokens.
MOST_CHARACTERS = 12_000
MOST_RECORDS = 3
_LONGEST_LINE = 600
_NETWORK_TAGS = ("59", "084")


class _ExampleLine(BaseModel):
    id: str
    item: str | dict[str, Any]
    record: list[str]


@dataclass(frozen=True, slots=True)
class Example:
    item: str
    record: Record


def item_text(lines: Iterable[Evidence]) -> str:
    """Each surface's lines under its name."""
    surfaces = groupby(dict.fromkeys(lines), lambda line: line.surface)
    return "\n".join(f"[{name}]\n" + "\n".join(line.text for line in own) for name, own in surfaces)


@cache
def guidance(material: Material | None) -> str:
    """The material's own notes, else those for the materials that have none."""
    paths = [PROMPTS / "materials" / f"{name}.md" for name in (material, "other")]
    path = next(path for path in paths if path.is_file())
    return decode(read_file(path), str(path)).strip()


@cache
def all_examples(material: Material) -> tuple[Example, ...]:
    path = PROMPTS / "examples" / f"{material}.jsonl"
    lines = decode(read_file(path), str(path)).split("\n") if path.is_file() else []
    try:
        read = [_ExampleLine.model_validate_json(line) for line in lines if line.strip()]
    except ValidationError as error:
        raise KnowledgeError(f"{path}: {error.errors()[0]['msg']}") from None
    return tuple(
        Example(
            line.item if isinstance(line.item, str) else json.dumps(line.item, ensure_ascii=False),
            from_lines(line.record),
        )
        for line in read
    )


def examples(material: Material, text: str, withheld: Sequence[Record]) -> list[Example]:
    """Those that share most words with the item."""
    own = set(words(text))
    allowed = [example for example in all_examples(material) if not is_withheld(example.record, withheld)]
    return sorted(allowed, key=lambda example: -len(own.intersection(words(example.item))))[:MOST_RECORDS]


def is_withheld(record: Record, withheld: Sequence[Record]) -> bool:
    """Whether it has a withheld record's title or ISBN."""

    def keys(of: Record) -> set[str]:
        return {fold(first_value(of, "245", "a")), isbn13(first_value(of, "020", "a"))} - {""}

    return any(keys(record) & keys(other) for other in withheld)


def shown_record(record: Record, profile: Profile | None = None) -> str:
    """The fields that a model may write; with a `profile`, only those that its libraries use."""
    foreign = _NETWORK_TAGS if profile and not profile.values.network_fields else ()
    fields = [
        f for f in record.fields if not grounding().is_computed(f.tag) and not f.tag.startswith(foreign)
    ]
    # Holdings tell a model nothing, and need not leave the machine.
    lines = [stored_line(field) for field in fields if not "841" <= field.tag <= "855" and field.tag < "857"]
    return "\n".join(line[:_LONGEST_LINE] if profile else line for line in lines)
