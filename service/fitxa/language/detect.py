"""Which language a text is in, down to a title of two words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from fitxa.language.codes import languages
from fitxa.language.grammar import grammars
from fitxa.language.lexicon import common_words
from fitxa.text import unaccent

_TOKEN = re.compile(r"[^\W\d_]+")
# What a library on these rules mostly sees; it only settles near ties.
_PRIOR = {"spa": 1.2, "baq": 0.4, "eng": 0.4, "cat": 0.0, "fre": 0.0, "glg": -0.6}
_RARE = -1.0


@dataclass(frozen=True, slots=True)
class Detected:
    code: str
    sure: bool


@cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    identifier = LanguageIdentifier.from_model_file(MODEL_FILE)
    identifier.set_languages([languages()[code].iso for code in _clues()])
    return identifier


@cache
def _clues() -> dict[str, tuple[frozenset[str], frozenset[str], re.Pattern[str], re.Pattern[str] | None]]:
    """Each language's marker words, vocabulary, own spellings and foreign ones."""
    return {
        code: (
            frozenset(grammar.markers),
            common_words(code),
            re.compile("|".join(grammar.patterns)),
            re.compile("|".join(grammar.foreign)) if grammar.foreign else None,
        )
        for code, grammar in grammars().items()
        if grammar.markers
    }


@lru_cache(maxsize=512)
def language_scores(text: str) -> Mapping[str, float]:
    """How well the text's words and spellings fit each language; 1 is worth about one telling word."""
    text = text.lower()[:2000]
    tokens = _TOKEN.findall(text)
    scores = {}
    for code, (_, _, own, foreign) in _clues().items():
        spelling = 0.7 * len(own.findall(text)) - (1.5 * len(set(foreign.findall(text))) if foreign else 0)
        scores[code] = _PRIOR.get(code, _RARE) + spelling
    for token in tokens:
        for code, weight in _word_weights(token):
            scores[code] += weight
    return scores


@lru_cache(maxsize=20_000)
def _word_weights(token: str) -> list[tuple[str, float]]:
    """The languages that a word speaks for, and how strongly."""
    stems = {unaccent(token), unaccent(token)[:-1]} if len(token) > 3 else set()
    weights = (
        (code, 1.5 * (token in markers) + (not vocabulary.isdisjoint(stems)))
        for code, (markers, vocabulary, _, _) in _clues().items()
    )
    return [(code, weight) for code, weight in weights if weight]


def detect_language(text: str, hints: Mapping[str, float] | None = None) -> Detected:
    """The likeliest language. `hints` add to the scores what is known from elsewhere."""
    scores = {code: score + (hints or {}).get(code, 0.0) for code, score in language_scores(text).items()}
    has_words = _TOKEN.search(text) is not None
    # The statistical model is slow to load and weak on titles, so it is asked only when the words leave doubt.
    if has_words and _lead(scores) < 2.5:
        ranking = _ranking(text.lower()[:2000])
        top = max(ranking.values())
        for code in scores:
            scores[code] += max((ranking[languages()[code].iso] - top) / 6, -2.0)
    return Detected(max(scores, key=scores.__getitem__), has_words and _lead(scores) >= 2)


@lru_cache(maxsize=512)
def _ranking(text: str) -> dict[str, float]:
    return dict(_identifier().rank(text))


def _lead(scores: dict[str, float]) -> float:
    best, second = sorted(scores.values(), reverse=True)[:2]
    return best - second
