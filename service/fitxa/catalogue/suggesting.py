"""Subjects and class numbers that similar records share."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass

from pymarc import Field, Record

from fitxa.catalogue.index import COMMON, Index
from fitxa.catalogue.keys import topical_text, word_keys
from fitxa.marc.fields import copy_field
from fitxa.text import fold

_CANDIDATES, _NEIGHBOURS = 24, 8
_QUERY_WORDS, _POSTINGS = 7, 300
# A neighbour shares this much of the item's words, by their weight, and a suggestion has this share of the votes.
_LEAST_LIKENESS, _LEAST_SUPPORT = 0.25, 0.4
_MOST_SUGGESTIONS = 4


@dataclass(frozen=True, slots=True)
class Suggestion:
    field: Field
    support: float
    source: Record  # the likeliest record that has it


def similar_records(index: Index, record: Record) -> list[tuple[float, int, Record]]:
    """(likeness from 0 to 1, id, record), likeliest first, by shared words of title, author and series."""
    counts = {key: index.count(key) for key in word_keys(topical_text(record))[: _QUERY_WORDS * 2]}
    weights = {key: math.log(2 * COMMON / (count + 1)) for key, count in counts.items()}
    scores: dict[int, float] = defaultdict(float)
    for key in sorted((key for key in counts if counts[key]), key=counts.__getitem__)[:_QUERY_WORDS]:
        for _, number in index.postings(key, _POSTINGS):
            scores[number] += weights[key]
    best = sorted(scores, key=scores.__getitem__, reverse=True)[:_CANDIDATES]
    # A word that the catalogue lacks counts against every candidate, but no more than an ordinary one.
    whole = sum(weight if counts[key] else weight / 4 for key, weight in weights.items())
    kind = str(record.leader)[6:7]
    found = [
        (sum(weights.get(key, 0.0) for key in word_keys(topical_text(other))) / whole, number, other)
        for number, other in index.records(best).items()
        if str(other.leader)[6:7] == kind
    ]
    return sorted((entry for entry in found if entry[0] >= _LEAST_LIKENESS), key=lambda entry: -entry[0])


def suggest(neighbours: list[tuple[float, Record]], tags: tuple[str, ...]) -> list[Suggestion]:
    """The fields with these tags that most of the likest records have, of those that have any."""
    voters = [(likeness**3, other) for likeness, other in neighbours if other.get_fields(*tags)][:_NEIGHBOURS]
    votes: Counter[tuple[str, str, str]] = Counter()
    first: dict[tuple[str, str, str], tuple[Field, Record]] = {}
    for weight, other in voters:
        for name, field in {_name(field): field for field in other.get_fields(*tags)}.items():
            votes[name] += round(weight * 1000)
            first.setdefault(name, (field, other))
    total = sum(round(weight * 1000) for weight, _ in voters)
    ranked = [(name, count / total) for name, count in votes.most_common(_MOST_SUGGESTIONS)]
    return [
        Suggestion(copy_field(first[name][0]), support, first[name][1])
        for name, support in ranked
        if support >= _LEAST_SUPPORT
    ]


def _name(field: Field) -> tuple[str, str, str]:
    if field.tag == "080":
        return field.tag, "", field.get("a") or ""
    return (
        field.tag,
        field.indicator2,
        fold(" ".join(value for code, value in field.subfields if code.isalpha())),
    )
