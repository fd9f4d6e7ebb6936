"""The numbering of a serial's issue, and the citation of a part within its host."""

import re
from dataclasses import dataclass

from fitxa.policy.clues import alternatives
from fitxa.policy.other_materials import phrase
from fitxa.text import plain


@dataclass(frozen=True, slots=True)
class Numbering:
    volume: str | None
    issue: str | None
    rest: str  # the text without them

    def written(self, language: str) -> str:
        """As "vol. 3, n. 18"."""
        parts = (("volume", self.volume), ("issue", self.issue))
        return ", ".join(phrase(key, language, number) for key, number in parts if number)


def _number(name: str) -> str:
    """A number after its label or, as in Basque, before it."""
    label = alternatives(f"other.{name}")
    return (
        rf"(?<![\w.]){label}\W{{0,3}}(\d{{1,4}}(?:/\d{{1,4}})?)(?!\d)|(?<!\w)(\d{{1,4}})\. ?{label}(?!\w)\.?"
    )


def numbering_in(text: str) -> Numbering:
    numbers = []
    for name in ("volume", "issue"):
        match = re.search(_number(name), plain(text))
        numbers.append(match and (match[1] or match[2]))
        text = text[: match.start()] + text[match.end() :] if match else text
    return Numbering(numbers[0], numbers[1], text.strip(" ,.;:·•|-–()"))


def split_citation(text: str) -> tuple[str, str]:
    """The host's title, and the numbers that follow it."""
    mark = re.search(
        rf"{_number('volume')}|{_number('issue')}|issn\b|(?<=[,.] )(?:pp?\. ?)?\d|\(\d{{4}}\)", plain(text)
    )
    title, rest = (text[: mark.start()], text[mark.start() :]) if mark and mark.start() else (text, "")
    return title.strip(' "«»,;(—-').removesuffix("."), rest
