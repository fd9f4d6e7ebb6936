"""Pages, illustrations and size, from metadata cells or a cataloguer's free words."""

import math
import re
from functools import cache

from fitxa.description import Description, Element, Fact
from fitxa.policy.clues import alternatives, is_just, says, strip_clue
from fitxa.policy.terms import term
from fitxa.text import plain

_MEASURE = r"(\d{1,4}(?:[.,']\d{1,2})?)"
_SIZE = re.compile(
    rf"(?<![\d.,]){_MEASURE}(?: ?(?:cm|mm)? ?[x×*] ?{_MEASURE})?(?: ?[x×*] ?[\d.,]+)? ?(cm|zm|mm|centim|zentim|$)"
)
_SEQUENCE = r"\[?(?:\d{1,2}\.\d{3}|\d{1,5}|[ivxlc]{1,7})\]?"


@cache
def _counted(unit: str) -> re.Pattern[str]:
    words = alternatives(f"book.{unit}")
    return re.compile(rf"(?<![\w.,])((?:{_SEQUENCE} ?[,+] ?){{0,3}}\[?\d[\d.]{{0,5}}\]?) ?{words}(?![\w-])")


@cache
def _counted_after() -> re.Pattern[str]:
    """ "Páginas: 238", "Orrialdeak zenbakitu gabe: 32", "cuento 36"."""
    words = f"(?:{alternatives('book.pages')}|{alternatives('book.counted')})"
    return re.compile(
        rf"(?<!\w)(?=\w{{4}}){words}(?: [a-z]+){{0,3}}[:,]? \(?(\d{{1,4}})(?![\d,.]?\d| ?[cm]m)"
    )


def pagination(description: Description, language: str) -> Fact | None:
    """300 $a of a printed text."""
    clues = description.clues(Element.EXTENT)
    unnumbered = any(says("book.unnumbered", fact.value) for fact in clues)
    for fact in clues:
        text = plain(fact.value)
        counts = {
            unit: match[1]
            for unit in ("volumes", "pages", "leaves")
            if (match := _counted(unit).search(text))
        }
        if not counts.keys() - {"volumes"}:
            bare = re.match(
                rf"((?:{_SEQUENCE} ?[,+] ?){{0,3}}\[?\d[\d.]*\]?)(?: ?\(|$|[,;] | s[ie]n| un| zenb)", text
            )
            found = (bare if fact in description.all(Element.EXTENT) else None) or _counted_after().search(
                text
            )
            counts |= {"pages": found[1]} if found and found[1].strip("0") else {}
        volumes = counts.pop("volumes", "1")
        if counts or volumes != "1":
            unit = next(iter(counts), "")
            pages = f"{_sequences(counts[unit], unnumbered)} {term(unit, language)}" if unit else ""
            whole = f"{volumes} {term('volumes', language)}" + (f" ({pages})" if pages else "")
            return Fact(pages if volumes == "1" else whole, fact.evidence, fact.doubt)
    return None


def _sequences(text: str, unnumbered: bool) -> str:
    parts = [part.strip().upper().replace(".", "") for part in re.split(r"[,+]", text)]
    return f"[{parts[0]}]" if unnumbered and len(parts) == 1 and parts[0].isdigit() else ", ".join(parts)


def illustrations(description: Description, language: str) -> Fact | None:
    """300 $b of a printed text (rc 2.5.4)."""
    own = description.all(Element.ILLUSTRATIONS)
    for fact in own + description.clues(Element.EXTENT, Element.GENRE):
        if says("book.unillustrated", fact.value) or (fact in own and is_just("book.no", fact.value)):
            return None
        text = strip_clue("book.unillustrated", fact.value)
        if fact in own or says("book.illustrated", text):
            about = " ".join([text, *(other.value for other in description.all(Element.COLOUR))])
            colour, mono = says("book.colour", about), says("book.monochrome", about)
            key = "illustrations" + ("-mixed" if colour and mono else "-colour" if colour else "")
            return Fact(term(key, language), fact.evidence, fact.doubt)
    return None


def measures(description: Description) -> tuple[list[int], Fact] | None:
    """One or two sides in whole centimetres, rounded up (rc 2.5.5A), and the fact that gives them."""
    own = description.all(Element.DIMENSIONS)
    for fact in own + description.clues(Element.EXTENT, Element.CARRIER):
        match = next((match for match in _SIZE.finditer(plain(fact.value)) if match[3] or fact in own), None)
        if match:
            sides = [float(re.sub("[,']", ".", side)) for side in match.group(1, 2) if side]
            scale = 10 if match[3] == "mm" or (not match[3] and max(sides) >= 100) else 1
            if min(sides) > 0:
                return [math.ceil(side / scale) for side in sides], fact
    return None


def height(description: Description) -> Fact | None:
    """300 $c of a volume: its height, and its width too when it lies on its side (rc 2.5.5B)."""
    found = measures(description)
    if found is None:
        return None
    sides, fact = found
    landscape = len(sides) == 2 and any(
        says("book.landscape", clue.value) for clue in description.clues(Element.DIMENSIONS)
    )
    return Fact(
        f"{min(sides)} x {max(sides)} cm" if landscape else f"{max(sides)} cm", fact.evidence, fact.doubt
    )
