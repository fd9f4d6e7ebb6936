"""The wordings that give a fact away, from `knowledge/clues/`.

A clue is a list of regular expressions, any of which must match whole words of the text in lower case
without accents (`fitxa.text.plain`). `clue("book.novel")` is the key `novel` of `clues/book.yaml`.
"""

import re
from functools import cache

from fitxa.errors import KnowledgeError
from fitxa.policy.data import load
from fitxa.text import plain, unaccent


@cache
def _file(name: str) -> dict[str, list[str]]:
    return load(f"clues/{name}.yaml", dict[str, list[str]])


def alternatives(name: str) -> str:
    """The clue as a group to build a longer expression with."""
    file, _, key = name.partition(".")
    return "(?:" + "|".join(unaccent(wording) for wording in _file(file)[key]) + ")"


@cache
def clue(name: str) -> re.Pattern[str]:
    try:
        return re.compile(rf"(?<![^\W_]){alternatives(name)}(?![^\W_])")
    except re.error as error:
        raise KnowledgeError(f"the clue {name} is not a regular expression: {error}") from None


def find(name: str, text: str) -> re.Match[str] | None:
    """The clue's first match. Its span holds for `text`; its groups are plain."""
    return clue(name).search(plain(text))


def says(name: str, text: str) -> bool:
    return find(name, text) is not None


def opens_with(name: str, text: str) -> re.Match[str] | None:
    return clue(name).match(plain(text))


def is_just(name: str, text: str) -> bool:
    """Whether the clue is all that the text says."""
    return clue(name).fullmatch(plain(text).strip(" .:,;")) is not None


def strip_clue(name: str, text: str) -> str:
    """The text without the clue's matches."""
    for match in reversed(list(clue(name).finditer(plain(text)))):
        text = f"{text[: match.start()]} {text[match.end() :]}"
    return " ".join(text.split())
