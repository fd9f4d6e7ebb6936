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
_PRINTED = (
    Material.BOOK,
    Material.SOUND,
    Material.COMPUTER,
    Material.VIDEO,
    Material.SCORE,
    Material.MAP,
    Material.SERIAL,
)
# Most items are books, so another material has to show more than this.
_BOOK_START = 1


def detect_material(pages: list[Page], metadata: Description | None) -> Material:
    scores = Counter({Material.BOOK: _BOOK_START})
    stated = [line.text for page in pages if page.surface == NOTES for line in page.lines]
    if metadata:
        stated += [fact.value for fact in metadata.clues(Element.CARRIER, Element.EXTENT)]
        scores.update(_implied(metadata))
    for text in stated:
        scores.update(_stated(plain(text)))
    scores.update(_printed([page for page in pages if page.surface != NOTES]))
    # A tie goes to the book, which comes first.
    return max(Material, key=scores.__getitem__)


def _implied(metadata: Description) -> Counter[Material]:
    """What only one material has: a scale, a platform, a performer."""
    scores: Counter[Material] = Counter()
    for material, elements in _TELLING_ELEMENTS.items():
        scores[material] += 2 * len(metadata.facts.keys() & elements)
    for material, roles in _TELLING_ROLES.items():
        scores[material] += 2 * bool(metadata.credited(*roles))
    for material in (Material.COMPUTER, Material.SOUND):
        scores[material] += 2 * any(
            says(f"material.{material}", fact.value) for fact in metadata.all(Element.GENRE)
        )
    return scores


def _stated(text: str) -> Counter[Material]:
    """What a cataloguer names first is the item; what follows may only come with it."""
    starts = {
        material: match.start()
        for material in Material
        if (match := clue(f"material.{material}").search(text))
    }
    scores = Counter(dict.fromkeys(starts, 2))
    # A novel may be read aloud, so it is the count of pages that makes a book, not the word.
    word = starts.pop(Material.BOOK, None)
    pages = clue("material.pages").search(text)
    if pages or (word is not None and not starts):
        starts[Material.BOOK] = pages.start() if pages else 0
    if starts:
        scores[min(starts, key=starts.__getitem__)] += 3
    return scores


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
