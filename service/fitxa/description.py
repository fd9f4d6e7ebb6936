"""What intake learns about an item: facts as they stand on it, each with its evidence."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from typing import Literal

from pymarc import Record

from fitxa.materials import Material
from fitxa.text import tidy

# Left, top, right and bottom, as shares of the image's width and height once its EXIF rotation is applied.
Box = tuple[float, float, float, float]
NameKind = Literal["person", "corporate", "conference"]
# How far back a repeated fact or credit is looked for. No real item gets past it, and it keeps reading linear.
REPEAT_WINDOW = 200


class Element(StrEnum):
    """The kinds of fact. Values are kept as found; composing abbreviates and codes them."""

    TITLE = auto()
    SUBTITLE = auto()
    PARALLEL_TITLE = auto()
    PARALLEL_SUBTITLE = auto()
    PART_NUMBER = auto()
    PART_TITLE = auto()
    VARIANT_TITLE = auto()
    ORIGINAL_TITLE = auto()
    TITLE_SOURCE = auto()
    STATEMENT = auto()  # of responsibility, one function each, as printed
    EDITION = auto()

    PLACE = auto()
    COUNTRY = auto()
    PUBLISHER = auto()
    DISTRIBUTOR = auto()
    PRINTER = auto()
    PRINTING_PLACE = auto()
    DATE = auto()
    COPYRIGHT_DATE = auto()
    PHONOGRAM_DATE = auto()
    PRINTING_DATE = auto()

    LEGAL_DEPOSIT = auto()
    ISBN = auto()  # with any qualifier after it, in parentheses
    SET_ISBN = auto()
    WRONG_ISBN = auto()
    ISSN = auto()
    ISMN = auto()
    ISRC = auto()
    EAN = auto()  # or UPC
    PUBLISHER_NUMBER = auto()
    NIPO = auto()  # of Spanish official publications
    URL = auto()

    SERIES = auto()
    SERIES_NUMBER = auto()
    SERIES_ISSN = auto()
    SUBSERIES = auto()

    MEETING_NUMBER = auto()
    MEETING_DATE = auto()
    MEETING_PLACE = auto()

    LANGUAGE = auto()  # names or codes, in any wording: "euskara (nagusia); gaztelania"
    ORIGINAL_LANGUAGE = auto()
    SUMMARY_LANGUAGE = auto()
    BOOKLET_LANGUAGE = auto()
    SUBTITLE_LANGUAGE = auto()

    CARRIER = auto()  # "2 CD", "vinilo", "online"
    EXTENT = auto()  # pages, leaves, volumes or units
    ILLUSTRATIONS = auto()
    DIMENSIONS = auto()
    ACCOMPANYING = auto()
    DURATION = auto()
    SOUND = auto()  # "sí", "estéreo", "ADD", "Dolby"
    COLOUR = auto()
    SPEED = auto()

    GENRE = auto()
    SUBJECT = auto()
    CLASSIFICATION = auto()
    AUDIENCE = auto()
    SUMMARY = auto()
    AWARD = auto()
    SPONSOR = auto()
    BIBLIOGRAPHY = auto()
    LICENCE = auto()
    REMARK = auto()  # what the cataloguer saw, in free words: read for clues, never copied whole
    NOTE = auto()  # a general note, ready for 500

    LABEL = auto()  # a record label
    RECORDING = auto()  # when and where it was recorded
    PLATFORM = auto()
    REQUIREMENTS = auto()
    ACCESS_MODE = auto()
    AGE_RATING = auto()
    PLAYERS = auto()
    SCALE = auto()
    PROJECTION = auto()
    COORDINATES = auto()
    MUSIC_FORMAT = auto()
    NUMBERING = auto()
    FREQUENCY = auto()
    HOST = auto()  # the title of the item that holds a component part
    HOST_LOCATION = auto()
    OTHER_FORM = auto()  # the same content on another carrier
    ISSUED_WITH = auto()


class Role(StrEnum):
    AUTHOR = auto()
    EDITOR = auto()  # also coordinators and compilers
    TRANSLATOR = auto()
    ILLUSTRATOR = auto()
    PHOTOGRAPHER = auto()
    ADAPTER = auto()
    PREFACER = auto()
    COMPOSER = auto()
    LYRICIST = auto()
    PERFORMER = auto()  # a soloist, group or orchestra
    MEMBER = auto()  # of a performing group
    CONDUCTOR = auto()
    NARRATOR = auto()
    DEVELOPER = auto()
    DIRECTOR = auto()
    PRODUCER = auto()
    SCREENWRITER = auto()
    ACTOR = auto()
    CARTOGRAPHER = auto()
    CONTRIBUTOR = auto()


@dataclass(frozen=True, slots=True)
class Evidence:
    """Where something stands: a line of a surface, or a cell of a row."""

    text: str
    surface: str  # `title_page`, `verso`…, `notes`, or a column's name
    source: str = ""  # the file
    box: Box | None = None


@dataclass(frozen=True, slots=True)
class Fact:
    value: str
    evidence: tuple[Evidence, ...] = ()
    doubt: str | None = None  # the key of a message that says why a cataloguer should look


@dataclass(frozen=True, slots=True)
class Credit:
    """Someone who had a part in the item."""

    name: Fact  # as given: "Miren Agirre" or "Agirre, Miren"
    role: Role = Role.AUTHOR
    kind: NameKind = "person"
    function: str = ""  # in the item's words: "piano", "voz"


@dataclass(frozen=True, slots=True)
class Part:
    """A track, movement or work within the item."""

    title: Fact
    credit: str = ""
    role: Role | None = None  # of that credit, where the source says
    unit: str = ""  # "CD 2", "Cara A"
    duration: str = ""
    is_work: bool = False  # named in place of a collective title


@dataclass(frozen=True, slots=True)
class Notice:
    """Something to tell the cataloguer about how the item was read; it becomes a finding."""

    key: str  # of its message
    values: dict[str, str] = field(default_factory=dict)
    tag: str = ""
    severity: Literal["error", "warning", "info"] = "warning"


@dataclass(slots=True)
class Description:
    source: str
    material: Material | None = None
    facts: dict[Element, list[Fact]] = field(default_factory=dict)
    credits: list[Credit] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    # All that was read, used or not: what the model is shown and what grounding checks against.
    text: list[Evidence] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    record: Record | None = None  # another library's record of the item, to adapt
    has_unnamed_authors: bool = False  # the source says "et al."
    images: dict[str, bytes] = field(default_factory=dict)  # a JPEG of each scan, by its evidence's `source`

    def copy(self) -> "Description":
        return replace(
            self,
            facts={element: list(found) for element, found in self.facts.items()},
            credits=list(self.credits),
            parts=list(self.parts),
            text=list(self.text),
            notices=list(self.notices),
        )

    def add(self, element: Element, value: str, *evidence: Evidence, doubt: str | None = None) -> None:
        """Keep a fact, unless it is empty or already known."""
        value = tidy(value)
        if value and all(fact.value != value for fact in self.facts.get(element, [])[-REPEAT_WINDOW:]):
            self.facts.setdefault(element, []).append(Fact(value, evidence, doubt))

    def all(self, *elements: Element) -> list[Fact]:
        found: list[Fact] = []
        for element in elements:
            found += self.facts.get(element, ())
        return found

    def first(self, *elements: Element) -> Fact | None:
        for element in elements:
            if found := self.facts.get(element):
                return found[0]
        return None

    def value(self, *elements: Element) -> str:
        """The first such fact's text, or nothing."""
        fact = self.first(*elements)
        return fact.value if fact else ""

    def clues(self, *elements: Element) -> list[Fact]:
        """These facts, then the cataloguer's remarks, which may say the same in free words."""
        return self.all(*elements, Element.REMARK)

    def credited(self, *roles: Role) -> list[Credit]:
        return [credit for credit in self.credits if credit.role in roles]


def evidence_of(facts: Iterable[Fact]) -> tuple[Evidence, ...]:
    """The facts' evidence, in order and each piece once."""
    return tuple(dict.fromkeys(evidence for fact in facts for evidence in fact.evidence))
