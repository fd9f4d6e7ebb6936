"""What the rules for sound recordings share."""

from functools import partial

from pymarc import Field

from fitxa.materials import Material
from fitxa.validation.rule import rule
from fitxa.validation.view import RecordView

sound_rule = partial(rule, profile="eips", materials=[Material.SOUND])


def language_of(record: RecordView) -> str | None:
    """The language of cataloguing, where it is one of the network's two."""
    return record.cataloguing_language if record.cataloguing_language in ("spa", "baq") else None


def is_music(record: RecordView) -> bool:
    return record.leader[6] == "j"


def subfield(field: Field, code: str = "a") -> tuple[int, str]:
    """The index and value of the first such subfield; the value is empty where there is none."""
    return next(
        ((index, value) for index, (own, value) in enumerate(field.subfields) if own == code), (0, "")
    )
