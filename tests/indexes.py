"""Rule indexes for tests. Building one over every card takes seconds, so tests share one or use fewer cards."""

import pytest

from fitxa.policy import cards
from fitxa.retrieval import RuleIndex
from fitxa.settings import Settings

LOANS = """# Reglamento de la biblioteca

## 1. Préstamo de instrumentos

Los ukeleles se prestan durante veintiún días y no admiten renovación.

## 2. Colección local

Las obras sobre Zerain llevan la signatura ZER delante del número.
"""
_built = {}


def _once(name, factory, files=()):
    if name not in _built:
        home = factory.mktemp(name)
        _built[name] = RuleIndex(Settings(home=home, profile="eips", embedding_model=None, chroma_url=None))
        _built[name].add_all((path.name, path.read_bytes()) for path in files)
    return _built[name]


@pytest.fixture
def card_index(tmp_path_factory):
    """Every card and no manual. Read it; never add to it."""
    return _once("cards", tmp_path_factory)


@pytest.fixture
def full_index(tmp_path_factory, shared):
    """Every card and the five manuals. Read it; never add to it."""
    return _once("manuals", tmp_path_factory, sorted((shared / "manuals").glob("*.txt")))


@pytest.fixture
def few_cards(monkeypatch):
    """Only one manual's cards, so that an index builds in a moment."""
    monkeypatch.setattr(cards, "_carded_manuals", lambda: ("computer",))
