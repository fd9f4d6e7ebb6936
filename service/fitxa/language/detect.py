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
def _clues() -> dict[str, tuple[frozenset[str], frozenset[str], re.Pattern[str], re.Pattern[str]]]:
    """Each language's marker words, vocabulary, own spellings and foreign ones."""
    return {
        code: (
            frozenset(grammar.markers),
            common_words(code),
            re.compile("|".join(grammar.patterns)),
            re.compile("|".join(grammar.foreign) or "(?!)"),
        )
        for code, grammar in grammars().items()
        if grammar.markers
    }


@lru_cache(maxsize=512)
def language_scores(text: str) -> Mapping[str, float]:
    """How well the text's words and spellings fit each language; 1 is worth about one telling word."""
    text = text.lower()[:2000]
    tokens = _TOKEN.findall(text)
    longer = [unaccent(token) for token in tokens if len(token) > 3]
    return {
        code: _PRIOR.get(code, _RARE)
        + 1.5 * sum(map(markers.__contains__, tokens))
        + len([token for token in longer if token in vocabulary or token[:-1] in vocabulary])
        + 0.7 * len(own.findall(text))
        - 1.5 * len(set(foreign.findall(text)))
        for code, (markers, vocabulary, own, foreign) in _clues().items()
    }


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
