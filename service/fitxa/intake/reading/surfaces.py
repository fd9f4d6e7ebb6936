"""Which surface of the item a file or a page shows."""

import re
from functools import cache
from pathlib import PurePath

from fitxa.identifiers import find_legal_deposit, has_isbn_label
from fitxa.intake.pages import UNKNOWN, Line, Page
from fitxa.policy.clues import opens_with, says
from fitxa.policy.data import load
from fitxa.text import fold

_MOST_DISPLAY_WORDS = 70


@cache
def _names() -> list[tuple[str, str]]:
    """Each name with its surface, longest first, so that "back cover" is not taken for "cover"."""
    table = load("vocabularies/surfaces.yaml", dict[str, list[str]])
    pairs = [(fold(name), surface) for surface, names in table.items() for name in names]
    return sorted(pairs, key=lambda pair: -len(pair[0].split()))


def surface_named(file_name: str) -> str:
    """The surface that a name such as `02-title_page.jpg` gives, else UNKNOWN."""
    stem = f" {fold(re.sub(r'[0-9]', ' ', PurePath(file_name).stem))} "
    return next((surface for name, surface in _names() if f" {name} " in stem), UNKNOWN)


def _is_small_print(text: str) -> bool:
    return (
        "©" in text
        or has_isbn_label(text)
        or find_legal_deposit(text) is not None
        or any(opens_with(name, text) for name in ("title.original-title", "imprint.printed-by"))
        or (":" in text and opens_with("imprint.published-by", text) is not None)
        or (says("title.legal", text) and len(text) > 40)
    )


def small_print_start(lines: list[Line]) -> int:
    """The index of the first line that only a verso would have; past the end where there is none."""
    return next((index for index, line in enumerate(lines) if _is_small_print(line.text)), len(lines))


def name_surfaces(pages: list[Page]) -> None:
    """Names, from what is on them, the pages that came without a name; running text stays unnamed and is dropped."""
    unnamed = [page for page in pages if page.surface == UNKNOWN]
    if len(pages) == 1 and pages[0].image is None:
        return
    for page in unnamed:
        marks = sum(_is_small_print(line.text) for line in page.lines)
        if page.barcodes and (len(pages) > 1 or not page.lines):
            page.surface = "back"
        elif len(pages) > 1 and (marks > 1 or (marks and _word_count(page) > _MOST_DISPLAY_WORDS)):
            page.surface = "verso"
    display = [
        page for page in unnamed if page.surface == UNKNOWN and 0 < _word_count(page) <= _MOST_DISPLAY_WORDS
    ]
    if len(pages) > 1 and display:
        # The title page faces its verso; with no verso, it says more than a half-title does.
        facing = [
            page
            for page in display
            if [other.surface for other in pages[pages.index(page) + 1 :][:1]] == ["verso"]
        ]
        if facing or len(display) > 1:
            (facing or [max(display[:3], key=lambda page: len(page.lines))])[0].surface = "title_page"
    if any(page.surface in ("title_page", "front") for page in pages) or display:
        pages[:] = [page for page in pages if page.surface != UNKNOWN or page in display]


def _word_count(page: Page) -> int:
    return sum(len(line.text.split()) for line in page.lines)
