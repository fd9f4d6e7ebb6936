"""How the network links a heading to its form in the other language."""

from functools import cache

from fitxa.policy.data import Knowledge, load


class AuthorityLinks(Knowledge):
    preferred_agency: str
    language_indicators: dict[str, str]
    twin_tags: dict[str, str]


@cache
def authority_links() -> AuthorityLinks:
    return load("vocabularies/authority-links.yaml", AuthorityLinks)
