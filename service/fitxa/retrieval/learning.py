"""Building the keyword index, and learning from the cards' parallel languages which words go together."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import Any

import numpy as np
from scipy import sparse

from fitxa.policy.cards import Card
from fitxa.retrieval.analysis import content_words, grams, pairs, stem
from fitxa.retrieval.postings import Postings, Scores

# How much a word counts in each part of an entry. A passage without a card is its entry's only text.
_PART_WEIGHTS = {
    "titles": 1.0, "es": 1.0, "eu": 1.0, "en": 1.0, "terms": 2.2, "asked": 1.5, "passage": 0.7, "alone": 1.2,
}  # fmt: skip
_LENGTH_EFFECT = 0.4
_LEAST_DICE = 0.3
_DIMENSIONS = 384


@dataclass(frozen=True)
class Learned:
    """`basis` turns a text's likeness to each card, as `likeness` gives it, into its vector."""

    stems: Postings
    grams: Postings
    translations: dict[str, dict[str, float]]
    likeness: Postings
    basis: Scores
    vectors: Scores


def learn(entries: Sequence[tuple[Card | None, str]]) -> Learned:
    """From each entry's card, if it has one, and its passage."""
    word_ids: dict[str, int] = {}
    term_ids: dict[str, int] = {}
    texts = [_parts(card, passage) for card, passage in entries]
    word_lists = {part: [content_words(text.get(part, "")) for text in texts] for part in _PART_WEIGHTS}
    stem_of = {word: stem(word) for rows in word_lists.values() for row in rows for word in row}
    by_word = _count_parts(word_lists, word_ids)
    stem_lists = {
        part: [[stem_of[word] for word in row] for row in rows] for part, rows in word_lists.items()
    }
    by_term = _count_parts(
        {part: [row + pairs(row) for row in rows] for part, rows in stem_lists.items()}, term_ids
    )

    gram_ids: dict[str, int] = {}
    spelling = _count(map(grams, word_ids), gram_ids)
    terms, stem_weights = list(term_ids), _weigh(by_term)
    single = np.flatnonzero([" " not in term for term in terms])
    single_terms = [terms[column] for column in single]
    carded = np.flatnonzero([card is not None for card, _ in entries])
    likeness, basis, vectors = _latent_space(stem_weights[:, single], carded)
    return Learned(
        Postings.of(stem_weights, terms),
        Postings.of(_weigh(by_word) @ spelling, list(gram_ids)),
        _translations([by_term[part][:, single] for part in ("es", "eu", "en")], single_terms),
        Postings.of(likeness, single_terms),
        basis,
        vectors,
    )


def _parts(card: Card | None, passage: str) -> dict[str, str]:
    if card is None:
        return {"alone": passage}
    titles = " ".join(text.partition(". ")[0] for text in (card.es, card.eu, card.en))
    return {"titles": f"{titles} {card.subheading}", "es": card.es, "eu": card.eu, "en": card.en,
            "terms": card.terms, "asked": card.asked, "passage": passage}  # fmt: skip


def _count(rows: Iterable[list[str]], ids: dict[str, int]) -> Any:
    columns, starts = [], [0]
    for row in rows:
        columns += [ids.setdefault(term, len(ids)) for term in row]
        starts.append(len(columns))
    shape = (len(starts) - 1, len(ids))
    counts = sparse.csr_array((np.ones(len(columns), np.float32), columns, starts), shape=shape)
    counts.sum_duplicates()
    return counts


def _count_parts(parts: Mapping[str, list[list[str]]], ids: dict[str, int]) -> dict[str, Any]:
    counted = {part: _count(rows, ids) for part, rows in parts.items()}
    for counts in counted.values():
        counts.resize((counts.shape[0], len(ids)))
    return counted


def _weigh(parts: Mapping[str, Any]) -> Any:
    """BM25F's term frequency: each part's counts, by its weight and against its usual length."""
    weighed = []
    for part, counts in parts.items():
        lengths = counts.sum(axis=1)
        usual = max(1.0, lengths.sum() / max(1, np.count_nonzero(lengths)))
        factors = _PART_WEIGHTS[part] / (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths / usual)
        weighed.append(sparse.diags_array(factors.astype(np.float32)) @ counts)
    return sum(weighed[1:], weighed[0])


def _translations(languages: list[Any], terms: list[str]) -> dict[str, dict[str, float]]:
    """For each stem, the one of each other language that stands in most nearly the same cards (by Dice)."""
    found: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for source, target in permutations([counts.sign() for counts in languages], 2):
        shared = (source.T @ target).tocoo()
        dice = 2 * shared.data / (source.sum(axis=0)[shared.row] + target.sum(axis=0)[shared.col] + 1)
        likely = np.flatnonzero((dice >= _LEAST_DICE) & (shared.data >= 2))
        likely = likely[np.argsort(dice[likely], kind="stable")]
        best = {int(shared.row[at]): at for at in likely}
        for row, at in best.items():
            if row != shared.col[at]:
                found[terms[row]][terms[shared.col[at]]] = round(float(dice[at]), 2)
    return found


def _latent_space(weights: Any, carded: Any) -> tuple[Any, Scores, Scores]:
    """Cross-language latent semantic analysis: a card's three texts and its terms are one document."""
    rarity = np.log((len(carded) + 1) / (weights[carded].sign().sum(axis=0) + 1)).astype(np.float32)
    rows = weights.log1p() @ sparse.diags_array(rarity)
    rows = sparse.diags_array(1 / np.maximum(np.sqrt(rows.power(2).sum(axis=1)), 1e-6)) @ rows
    products = (rows @ rows[carded].T).astype(np.float32)
    strengths, directions = _strongest_directions(products[carded].toarray())
    # The strongest direction is what all cards have in common.
    kept = slice(-_DIMENSIONS - 1, -1)
    basis = (directions[:, kept] / np.sqrt(np.maximum(strengths[kept], 1e-6))).astype(np.float32)
    return rows[carded] @ sparse.diags_array(rarity), basis, products @ basis


def _strongest_directions(products: Scores) -> tuple[Any, Any]:
    """Eigenvalues and eigenvectors, weakest first, by subspace iteration: finding them all is far slower."""
    width = min(len(products), _DIMENSIONS + 32)
    span = np.random.default_rng(0).standard_normal((len(products), width))
    for _ in range(3):
        span = products @ (products @ span)
        span = span @ np.linalg.inv(np.linalg.cholesky(span.T @ span + 1e-9 * np.eye(width))).T
    strengths, turned = np.linalg.eigh(span.T @ products @ span)
    return strengths, span @ turned
