"""An ISBN's barcode too blurred to have edges, read as the digits whose blurred bars look most like it.

Almost any blur resembles some EAN, so only a book's is sought, and the search knows nothing of the
check digit, which remains a test of its answer.
"""

import math
from functools import cache
from itertools import combinations, pairwise, product

import cv2
import numpy as np
from numpy.typing import NDArray

Levels = NDArray[np.float64]

# ISO/IEC 15420: number sets A, B and C. The left half's sets, ABBABA, stand for the opening 9.
_A = tuple(f"{code:07b}" for code in (0x0D, 0x19, 0x13, 0x3D, 0x23, 0x31, 0x2F, 0x3B, 0x37, 0x0B))
_C = tuple(code.translate(str.maketrans("01", "10")) for code in _A)
_B = tuple(code[::-1] for code in _C)
_QUIET = "0000"
_RIGHT = (("01010",), *[_C] * 6, ("101" + _QUIET,))
_ANY = ((_QUIET + "101",), _A, *[_A + _B] * 5, *_RIGHT)
_BOOK = ((_QUIET + "101",), _A[7:8], _B[8:], _B, _A, _B, _A, *_RIGHT)
Slots = tuple[tuple[str, ...], ...]
# In modules from the first bar. A stretch runs from one slot's middle to the next's, so that only
# those two slots blur into it.
_STARTS = np.cumsum([-len(_QUIET), *(len(slot[0]) for slot in _ANY)])
_MIDDLES = [-2, *((_STARTS[1:-2] + _STARTS[2:-1]) / 2), 97]
_STRETCHES = [np.arange(start, end, 0.5) for start, end in pairwise(_MIDDLES)]
_MODULES = np.concatenate(_STRETCHES)
_GAMMA = 1.8  # a lens blurs light, of which a pixel's value is a root
_NEIGHBOURS = ((0, 0), (-2, 0), (-1, 0), (1, 0), (2, 0), (0, -1), (0, 1))
_WORST_FIT = 0.12  # the share of the profile's variance left unexplained


def is_barred(brightness: Levels) -> bool:
    """Whether a row crosses about as many bars as a symbol's thirty, of which blur merges some."""
    ripple = _smooth(brightness, 3) - _smooth(brightness, len(brightness) // 40)
    signs = ripple[np.abs(ripple) > max(0.7, 0.25 * ripple.std())] > 0
    return bool(13 <= np.count_nonzero(np.diff(signs)) / 2 <= 70)


def _smooth(levels: Levels, window: int) -> Levels:
    return np.asarray(cv2.blur(levels[np.newaxis], (window | 1, 1))[0], np.float64)


def read_profile(brightness: Levels) -> str | None:
    """The 13 digits, unchecked, whose bars lie across this row between quiet zones, either way up."""
    window = len(brightness) // 5 | 1
    paper = cv2.morphologyEx(brightness[np.newaxis], cv2.MORPH_CLOSE, np.ones((1, window), np.uint8))[0]
    lit = brightness / (_smooth(paper, window) + 1)
    fits = [_fit(-(way**_GAMMA), start, end) for way in (lit, lit[::-1]) for start, end in _extents(way)]
    misfit, codes = min(fits, default=(1.0, []))
    if misfit > _WORST_FIT:
        return None
    return "9" + "".join(str((_A + _B + _C).index(code) % 10) for code in codes[1:7] + codes[8:14])


def _extents(brightness: Levels) -> list[tuple[int, int]]:
    """Where the symbol may start and end: between blanks wider than any within it."""
    width = len(brightness)
    found: dict[tuple[int, int], tuple[int, int, int]] = {}
    dark, light = np.percentile(brightness[width // 4 : -width // 4], (5, 97))
    for depth in (0.12, 0.25):
        inked = np.flatnonzero(brightness < light - depth * (light - dark)).tolist()
        blanks = [
            (before, after) for before, after in pairwise([0, *inked, width]) if after - before > width / 70
        ]
        for first, last in combinations(range(len(blanks)), 2):
            (before, start), (end, after) = blanks[first], blanks[last]
            quiet = min(start - before, after - end)
            inner = max((to - since for since, to in blanks[first + 1 : last]), default=0)
            if end - start > width / 4 and quiet > max(inner * 0.8, (end - start) * 2.5 / 95):
                found[start // 12, end // 12] = (inner - quiet, start, end)
    return [(start, end) for _, start, end in sorted(found.values())[:3]]


@cache
def _templates(slots: Slots, blur: float, gain: float) -> list[Levels]:
    """For each stretch, how every pair of its two slots' codes looks, with bars `gain` wider than their due."""
    step = np.vectorize(lambda offset: 0.5 * math.erf(offset / blur / math.sqrt(2)))
    templates = []
    for bars, start, places in zip(_pairs(slots), _STARTS, _STRETCHES, strict=False):
        edges = np.diff(bars, prepend=0, append=0)
        offsets = places - (start + np.arange(edges.shape[2]))[:, np.newaxis]
        templates.append((edges > 0) @ step(offsets + gain / 2) - (edges < 0) @ step(offsets - gain / 2))
    return templates


@cache
def _pairs(slots: Slots) -> list[NDArray[np.int_]]:
    return [
        np.array([[[int(bit) for bit in one + other] for other in second] for one in first])
        for first, second in pairwise(slots)
    ]


def _fit(darkness: Levels, start: int, end: int) -> tuple[float, list[str]]:
    """The best misfit and codes, over ever finer guesses at the ends, perspective, blur and ink."""
    module = (end - start) / 95
    placing, look = np.array([start + module / 2, end - module / 2, 0.0]), (0.8, 0.0)
    moves = np.array(list(product((-1, 0, 1), repeat=3))) * module
    share = _MODULES / 95

    def sample(guesses: Levels) -> Levels:
        first, last, bow = guesses.T[..., np.newaxis]
        places = first + (last - first) * share + bow * 4 * share * (1 - share)
        seen = np.interp(places, np.arange(len(darkness)), darkness)
        return np.asarray(
            (seen - seen.mean(axis=1, keepdims=True)) / (seen.std(axis=1, keepdims=True) + 1e-9)
        )

    for reach in (1.5, 1, 0.7, 0.5, 0.3, 0.2, 0.1):
        guesses = placing + moves * reach
        misfit, index, _ = _likeliest(sample(guesses), look, _BOOK)
        if misfit > _WORST_FIT * (1.5 + 3 * reach):
            return 1.0, []
        placing = guesses[index]
        seen = sample(placing[np.newaxis])
        looks = [(round(look[0] + 0.1 * a, 1), round(look[1] + 0.15 * b, 2)) for a, b in _NEIGHBOURS]
        (misfit, _, codes), look = min(
            (_likeliest(seen, each, _BOOK), each) for each in looks if each[0] > 0.2
        )
    # Another product's bars can be forced into a book's form, but then they fit a free search far better.
    free_misfit, _, free_codes = _likeliest(seen, look, _ANY)
    return (misfit, codes) if free_codes[3:] == codes[3:] and misfit < 1.25 * free_misfit else (1.0, [])


@cache
def _contrast(look: tuple[float, float]) -> tuple[float, float]:
    """The mean and the spread of darkness over all symbols with this blur and gain."""
    stretches = [template.reshape(-1, template.shape[2]) for template in _templates(_ANY, *look)]
    mean = float(np.concatenate([stretch.mean(axis=0) for stretch in stretches]).mean())
    return mean, math.sqrt(np.concatenate([((each - mean) ** 2).mean(axis=0) for each in stretches]).mean())


def _likeliest(seen: Levels, look: tuple[float, float], slots: Slots) -> tuple[float, int, list[str]]:
    """Viterbi's search for every guess at once: the least misfit, its guess and its code for each slot."""
    mean, spread = _contrast(look)
    seen = seen * spread + mean
    costs, choices, at = np.zeros((len(seen), 1)), [], 0
    for template in _templates(slots, *look):
        stretch = seen[:, at : at + template.shape[2]]
        at += template.shape[2]
        errors = (template**2).sum(axis=2) - 2 * np.tensordot(stretch, template, (1, 2))
        choices.append(costs[:, :, np.newaxis] + errors)
        costs = choices[-1].min(axis=1)
    misfits = (costs[:, 0] + (seen**2).sum(axis=1)) / (spread**2 * seen.shape[1])
    index, path = int(misfits.argmin()), [0]
    for totals in reversed(choices):
        path.append(int(totals[index, :, path[-1]].argmin()))
    return (
        float(misfits[index]),
        index,
        [slot[choice] for slot, choice in zip(slots, path[::-1], strict=True)],
    )
