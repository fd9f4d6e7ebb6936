"""A heading before it is given a tag."""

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
