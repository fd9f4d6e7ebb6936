"""The words that Fitxa itself writes into a record, in each language of cataloguing."""

from functools import cache

from fitxa.policy.data import Knowledge, load

CATALOGUING_LANGUAGES = ("baq", "spa", "cat")


class Term(Knowledge):
    baq: str
    spa: str
    cat: str


@cache
def terms() -> dict[str, Term]:
    return load("vocabularies/terms.yaml", dict[str, Term])


def term(key: str, language: str) -> str:
    """The term in a language of cataloguing; Spanish stands in for any other."""
    return str(getattr(terms()[key], language if language in CATALOGUING_LANGUAGES else "spa"))
