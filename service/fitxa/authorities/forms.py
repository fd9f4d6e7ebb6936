"""The form that a name takes as a heading."""

from dataclasses import dataclass

from pymarc import Field

from fitxa.description import NameKind
from fitxa.marc.fields import data_field

_TAG_ENDINGS = {"person": "00", "corporate": "10", "conference": "11"}


@dataclass(frozen=True, slots=True)
class Form:
    kind: NameKind
    first_indicator: str
    subfields: tuple[tuple[str, str], ...]
    rule: str
    guess: bool = False  # the name could be split another way

    def field(self, block: str) -> Field:
        """The heading as a field of this block: "1" for 1XX, "7" for 7XX."""
        return data_field(block + _TAG_ENDINGS[self.kind], f"{self.first_indicator}#", *self.subfields)


def name_form(
    name: str, kind: NameKind = "person", language: str = "", cataloguing_language: str = "spa"
) -> Form:
    """The heading for a name in either order. `language` is the MARC code of the bearer's, where known."""
    if kind != "person":
        return Form(kind, "2", (("a", name),), "rc:15.2.1")
    first, _, rest = name.partition(" ")
    inverted = name if "," in name or not rest else f"{rest}, {first}"
    return Form(kind, "1" if "," in inverted else "0", (("a", inverted),), "rc:15.1.2B")


def conference_form(name: str, number: int | None, year: str, place: str, cataloguing_language: str) -> Form:
    ordinal = "" if number is None else f"{number}.a" if cataloguing_language == "baq" else f"{number}º"
    return Form("conference", "2", (("a", name), ("n", ordinal), ("d", year), ("c", place)), "rc:15.2.4B")


def direct_order(name: str) -> str:
    """A person's name as a title page prints it, without dates."""
    family, _, given = name.partition(", ")
    return f"{given} {family}".strip()
