"""What a model may write, and the terms that need no review."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal

from fitxa.policy.cards import same_tag
from fitxa.policy.data import Knowledge, load, locate, names, read_yaml
from fitxa.policy.terms import CATALOGUING_LANGUAGES
from fitxa.text import fold

Kind = Literal["identifier", "name", "date", "transcribed", "statement", "supplied", "term", "note"]


class Grounding(Knowledge):
    """`knowledge/vocabularies/grounding.yaml` explains each."""

    subfields: dict[str, dict[Kind, str]]
    computed: list[str]
    identifiers: list[str]
    required: dict[str, str]
    derived: dict[str, str]
    endings: list[str]
    conventional: frozenset[str]

    def kind(self, tag: str, code: str) -> Kind:
        kinds = next((kinds for mask, kinds in self.subfields.items() if same_tag(mask, tag)), {})
        return next((kind for kind, codes in kinds.items() if code in codes), "note")

    def is_computed(self, tag: str) -> bool:
        return any(same_tag(mask, tag) for mask in self.computed)


@cache
def grounding() -> Grounding:
    return load("vocabularies/grounding.yaml", Grounding)


def genre_terms() -> list[str]:
    """The genre terms of every material, in every language of cataloguing."""
    files = names("vocabularies/*/genres.yaml")
    return list(dict.fromkeys(term for name in files for term in _terms(read_yaml(locate(name)))))


@cache
def listed_terms() -> frozenset[str]:
    """The same, folded."""
    return frozenset(map(fold, genre_terms()))


def _terms(node: Any) -> Iterator[str]:
    for key, value in node.items() if isinstance(node, dict) else ():
        if key in CATALOGUING_LANGUAGES and isinstance(value, str):
            yield value
        yield from _terms(value)
