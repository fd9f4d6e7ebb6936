"""Entries as the sources that a reader is shown: a card, its citation, and the manual's own words."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from pydantic import BaseModel, Field

from fitxa.retrieval.document import Span
from fitxa.retrieval.entries import PASSAGE_CHARACTERS, Entry
from fitxa.retrieval.postings import Scores
from fitxa.retrieval.snapshot import Snapshot

_EXCERPT_CHARACTERS = 400


class NearbyRule(BaseModel):
    section: str
    card: str | None
    summary: str


class Source(BaseModel):
    manual: str
    section: str
    subheading: str = ""
    covers: list[str] = Field([], description="Further sections that the card sums up.")
    citation: str
    card: str | None = Field(None, description="The card's key; null for a passage that has no card.")
    summary: str = Field(description="The card's text or, without a card, the passage's opening.")
    passage: str | None = Field(description="The manual's own text; null where it is not installed.")
    focus: tuple[int, int] | None = Field(None, description="Where the rule itself lies in the passage.")
    nearby: list[NearbyRule] = Field([], description="Other good matches that lie in the same passage.")
    tags: list[str] = []
    differs: list[str] = Field([], description="Citations of the manuals that rule otherwise.")
    score: float = 0.0

    @property
    def rule_text(self) -> str:
        """The manual's words for this rule alone, without its neighbours."""
        return self.passage[slice(*self.focus)] if self.passage and self.focus else ""


@dataclass
class _Window:
    """The stretch of a manual that one source shows."""

    number: int
    entry: Entry
    span: Span
    nearby: list[int] = field(default_factory=list)

    def take(self, other: Entry) -> bool:
        """Stretch to hold another entry's passage, if there is room for it."""
        joined = Span(min(self.span.start, other.start), max(self.span.end, other.end))
        fits = (
            other.manual == self.entry.manual
            and other.end > 0
            and self.entry.low <= joined.start
            and joined.end <= min(self.entry.high, joined.start + PASSAGE_CHARACTERS)
        )
        if fits:
            self.span = joined
        return fits


def best_sources(
    snapshot: Snapshot, ranking: Iterable[int], scores: Scores, k: int, language: str
) -> list[Source]:
    """The first `k` distinct passages. A match that fits in a better one's passage is shown with it."""
    windows: list[_Window] = []
    for number in ranking:
        entry = snapshot.entries[number]
        if host := next((window for window in windows if window.take(entry)), None):
            host.nearby.append(number)
        elif len(windows) < k:
            windows.append(_Window(number, entry, Span(entry.start, entry.end)))
    return [_source(snapshot, window, language, scores, windows[-1].number) for window in windows]


def source_of(snapshot: Snapshot, number: int, language: str) -> Source:
    entry = snapshot.entries[number]
    return _source(snapshot, _Window(number, entry, Span(entry.start, entry.end)), language)


def _source(
    snapshot: Snapshot, window: _Window, language: str, scores: Scores | None = None, last: int = 0
) -> Source:
    entry, card = window.entry, snapshot.card(window.number)
    source = Source(
        manual=entry.manual,
        section=entry.section,
        citation=f"{entry.manual}:{entry.section}",
        summary=_summary(snapshot, window.number, language),
        passage=None,
        tags=list(entry.tags),
    )
    if card:
        source.card, source.subheading = card.key, card.subheading
        source.covers, source.differs = list(card.covers), list(card.differs)
    if entry.end:
        text = snapshot.texts[entry.manual]
        start, end = _widened(text, window.span, Span(entry.low, entry.high))
        source.passage, source.focus = text[start:end], (entry.start - start, entry.end - start)
    if scores is not None:
        source.score = round(float(scores[window.number]), 4)
        source.nearby = [
            NearbyRule(
                section=near.section, card=near.card or None, summary=_summary(snapshot, number, language)
            )
            for number in window.nearby
            if scores[number] >= scores[last] and (near := snapshot.entries[number])
        ]
    return source


def _summary(snapshot: Snapshot, number: int, language: str) -> str:
    if card := snapshot.card(number):
        return card.text(language)
    text = " ".join(snapshot.passage(number).split())
    return text if len(text) <= _EXCERPT_CHARACTERS else f"{text[:_EXCERPT_CHARACTERS].rsplit(' ', 1)[0]} …"


def _widened(text: str, span: Span, room: Span) -> Span:
    """The span with as many whole lines around it as fit, half of them before it."""
    spare = PASSAGE_CHARACTERS - (span.end - span.start)
    lowest = max(room.start, span.start - max(spare // 2, spare - (room.end - span.end)))
    start = lowest if lowest == room.start else text.find("\n", lowest - 1, span.start) + 1 or span.start
    highest = min(room.end, start + PASSAGE_CHARACTERS)
    end = highest if highest == room.end else max(span.end, text.rfind("\n", span.end, highest + 1))
    return Span(start, min(end, len(text)))
