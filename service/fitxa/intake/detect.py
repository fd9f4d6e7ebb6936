"""Which material an item is, when nobody has said."""

from collections import Counter

from fitxa.description import Description, Element, Role
from fitxa.intake.pages import NOTES, Page
from fitxa.materials import Material
from fitxa.policy.clues import clue, says
from fitxa.text import plain

_TELLING_ELEMENTS = {
    Material.SOUND: (Element.LABEL, Element.RECORDING, Element.PHONOGRAM_DATE, Element.SPEED, Element.ISRC),
    Material.COMPUTER: (Element.PLATFORM, Element.REQUIREMENTS, Element.PLAYERS, Element.ACCESS_MODE),
    Material.MAP: (Element.SCALE, Element.PROJECTION, Element.COORDINATES),
    Material.SCORE: (Element.ISMN, Element.MUSIC_FORMAT),
    Material.SERIAL: (Element.FREQUENCY, Element.NUMBERING),
    Material.COMPONENT: (Element.HOST,),
}
_TELLING_ROLES = {
    Material.SOUND: (Role.PERFORMER, Role.MEMBER, Role.CONDUCTOR, Role.NARRATOR),
    Material.COMPUTER: (Role.DEVELOPER,),
    Material.VIDEO: (Role.ACTOR, Role.SCREENWRITER),
}
_PRINTED = (Material.BOOK, Material.SOUND, Material.COMPUTER, Material.VIDEO, Material.SCORE, Material.MAP, Material.SERIAL)  # fmt: skip
# Most items are books, so another material has to show more than this.
_BOOK_START = 1.5


def detect_material(pages: list[Page], metadata: Description | None) -> Material:
    scores: Counter[Material] = Counter()
    weights: dict[Material, float] = {Material.BOOK: _BOOK_START}
    stated = [line.text for page in pages if page.surface == NOTES for line in page.lines]
    if metadata:
        stated += [fact.value for fact in metadata.clues(Element.CARRIER, Element.EXTENT)]
        scores.update(
            {m: 2 * sum(bool(metadata.all(e)) for e in found) for m, found in _TELLING_ELEMENTS.items()}
        )
        scores.update(
            {material: 2 for material, roles in _TELLING_ROLES.items() if metadata.credited(*roles)}
        )
        for material in (Material.COMPUTER, Material.SOUND):
            scores[material] += 2 * any(
                says(f"material.{material}", fact.value) for fact in metadata.all(Element.GENRE)
            )
    for text in stated:
        scores.update(_stated(plain(text)))
    scores.update(_printed([page for page in pages if page.surface != NOTES]))
    return max(Material, key=lambda material: scores[material] + weights.get(material, 0.0))


def _stated(text: str) -> Counter[Material]:
    """What a cataloguer names first is the item; what follows may only come with it."""
    starts = {
        material: match.start()
        for material in Material
        if (match := clue(f"material.{material}").search(text))
    }
    scores = Counter({material: 2 for material in starts})
    if starts:
        # A novel or an essay may be read aloud, so "book" words count for less.
        first = min(
            starts,
            key=lambda material: (
                material == Material.BOOK and len(starts) > 1 and not _pages_first(text, starts),
                starts[material],
            ),
        )
        scores[first] += 3
    return scores


def _pages_first(text: str, starts: dict[Material, int]) -> bool:
    pages = clue("book.pages").search(text)
    return pages is not None and pages.start() < min(
        start for material, start in starts.items() if material != Material.BOOK
    )


def _printed(pages: list[Page]) -> Counter[Material]:
    scores: Counter[Material] = Counter()
    text = plain("\n".join(line.text for page in pages for line in page.lines))
    if text:
        scores.update({m: min(len(set(clue(f"material.{m}-printed").findall(text))), 5) for m in _PRINTED})
    surfaces = {page.surface for page in pages}
    scores[Material.BOOK] += 3 * bool(surfaces & {"title_page", "verso"})
    scores[Material.COMPUTER] += 2 * ("screen" in surfaces) + 2 * bool(clue("material.console").search(text))
    numbered = sum(
        bool(clue("material.track").match(plain(line.text))) for page in pages for line in page.lines
    )
    scores[Material.SOUND] += 2 * (numbered > 3 and "title_page" not in surfaces) + ("label" in surfaces)
    return scores
