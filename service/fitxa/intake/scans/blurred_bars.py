"""An EAN-13 too blurred to have edges, read by finding the digits whose blurred bars look most like it.

The search knows nothing of the check digit or of the parity patterns, so both remain tests of its answer.
"""

from functools import cache
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from fitxa.identifiers import find_eans

Levels = NDArray[np.float64]

# ISO/IEC 15420: number sets A, B and C, and the sets of the left half that stand for the first digit.
_A = "0001101 0011001 0010011 0111101 0100011 0110001 0101111 0111011 0110111 0001011".split()
_C = [code.translate(str.maketrans("01", "10")) for code in _A]
_B = [code[::-1] for code in _C]
_PARITIES = "AAAAAA AABABB AABBAB AABBBA ABAABB ABBAAB ABBBAA ABABAB ABABBA ABBABA".split()
_QUIET = "0000"
_SLOTS = [[_QUIET + "101"], _A, *[_A + _B] * 5, ["01010"], *[_C] * 6, ["101" + _QUIET]]
# In modules from the first bar. A stretch runs from one slot's middle to the next's, so that only
# those two slots blur into it.
_STARTS = np.cumsum([-len(_QUIET), *(len(slot[0]) for slot in _SLOTS)])
_MIDDLES = [-2, *((_STARTS[1:-2] + _STARTS[2:-1]) / 2), 97]
_STRETCHES = [np.arange(start, end, 0.5) for start, end in pairwise(_MIDDLES)]
_MODULES = np.concatenate(_STRETCHES)
_BLURS = (0.45, 0.65, 0.85, 1.05, 1.3)
_WORST_FIT = 0.12  # the share of the profile's variance left unexplained


def read_profile(brightness: Levels) -> str | None:
    """The number whose bars lie across this row of pixels, between quiet zones."""
    fits = [_fit(-brightness, start, end) for start, end in _extents(brightness)]
    if not fits:
        return None
    misfit, path = min(fits)
    left, right = path[1:7], path[8:14]
    parity = "".join("AB"[choice // 10] for choice in left)
    if misfit > _WORST_FIT or parity not in _PARITIES:
        return None
    number = str(_PARITIES.index(parity)) + "".join(str(choice % 10) for choice in left + right)
    return number if find_eans(number) else None


def _extents(brightness: Levels) -> list[tuple[int, int]]:
    """Where the symbol may start and end: around the middle, at blanks wider than any within it."""
    width = len(brightness)
    dark, light = np.percentile(brightness[width // 4 : -width // 4], (5, 97))
    inked = np.flatnonzero(brightness < light - 0.2 * (light - dark))
    blanks = [(before, after) for before, after in pairwise(inked.tolist()) if after - before > width / 50]
    if not inked.size:
        return []
    blanks = [(0, int(inked[0])), *blanks, (int(inked[-1]), width)]
    found = []
    for first, last in product(range(len(blanks)), repeat=2):
        (before, start), (end, after) = blanks[first], blanks[last]
        quiet = min(start - before, after - end)
        inner = max((to - since for since, to in blanks[first + 1 : last]), default=0)
        if end - start > width / 3 and quiet > max(inner * 0.8, (end - start) * 2.5 / 95):
            found.append((inner - quiet, start, end))
    return [(start, end) for _, start, end in sorted(found)[:3]]


@cache
def _templates(blur: float) -> list[Levels]:
    """For each stretch, how every pair of its two slots' codes looks."""
    templates = []
    for (first, second), start, places in zip(pairwise(_SLOTS), _STARTS, _STRETCHES, strict=False):
        bars = np.array([[[int(bit) for bit in one + other] for other in second] for one in first])
        offsets = places - (start + np.arange(bars.shape[2]))[:, np.newaxis]
        templates.append(bars @ (ndtr(offsets / blur) - ndtr((offsets - 1) / blur)))
    return templates


def _fit(darkness: Levels, start: int, end: int) -> tuple[float, list[int]]:
    """The best misfit and codes, over ever finer guesses at the ends, perspective, blur and contrast."""
    module = (end - start) / 95
    best = np.array([start, end, 0, 0.48, 0.28])
    steps = np.array([0.8 * module, 0.8 * module, 1.0 * module, 0.04, 0.06])
    moves = np.array(list(product((-1, 0, 1), repeat=len(best))))
    share = _MODULES / 95
    for shrink in (1, 0.7, 0.5, 0.3, 0.15):
        guesses = best + moves * steps * shrink
        first, last, bow, mean, spread = guesses.T[..., np.newaxis]
        places = first + (last - first) * share + bow * 4 * share * (1 - share)
        seen = np.interp(places, np.arange(len(darkness)), darkness)
        seen -= seen.mean(axis=1, keepdims=True)
        seen = seen / (seen.std(axis=1, keepdims=True) + 1e-9) * spread + mean
        misfit, index, path = min(_likeliest(seen, spread[:, 0], blur) for blur in _BLURS)
        best = guesses[index]
    return misfit, path


def _likeliest(seen: Levels, spread: Levels, blur: float) -> tuple[float, int, list[int]]:
    """Viterbi's search for every guess at once: the least misfit, its guess and its code for each slot."""
    costs, choices, at = np.zeros((len(seen), 1)), [], 0
    for template in _templates(blur):
        stretch = seen[:, at : at + template.shape[2]]
        at += template.shape[2]
        errors = (template**2).sum(axis=2) - 2 * np.tensordot(stretch, template, (1, 2))
        totals = costs[:, :, np.newaxis] + errors
        choices.append(totals)
        costs = totals.min(axis=1)
    misfits = (costs[:, 0] + (seen**2).sum(axis=1)) / (spread**2 * seen.shape[1])
    index, path = int(misfits.argmin()), [0]
    for totals in reversed(choices):
        path.append(int(totals[index, :, path[-1]].argmin()))
    return float(misfits[index]), index, path[::-1]
