"""What the validator and the drafter tell a cataloguer about a record."""

from typing import Annotated, Any

from pydantic import BaseModel, Field, PlainSerializer, PlainValidator, WithJsonSchema
from pymarc import Record

from fitxa.errors import InputError
from fitxa.marc import from_json, to_json
from fitxa.policy.profiles import Severity
from fitxa.text import from_system


def _record(value: Any) -> Record:
    return value if isinstance(value, Record) else from_json(value)


# A pymarc record in Python and MARC-in-JSON on the wire.
MarcRecord = Annotated[
    Record,
    PlainValidator(_record),
    PlainSerializer(to_json),
    WithJsonSchema({"type": "object", "description": "A record in MARC-in-JSON."}),
]


class Finding(BaseModel):
    """One thing that is, or was, wrong with a record."""

    rule: str = Field(description="The rule's stable id.")
    severity: Severity
    tag: str = Field(description="The field's tag, `LDR`, or empty for the record as a whole.")
    message: str
    citation: str = Field("", description="The manual and section, as `rc:1.4.6D`.")
    fixed: bool = False
    fixable: bool = False
    place: str = Field("", description="Such as `700[2] $a`, `245 ind2` or `008/07-10`.")
    field: int | None = Field(None, description="The field's index in the record returned.")
    before: str | None = None
    after: str | None = None


class Failure(BaseModel):
    """An item, row or record that could not be used."""

    source: str
    error: str
    unreadable: bool = Field(False, exclude=True, description="The whole file failed, not one item of it.")

    @classmethod
    def of(cls, error: InputError, *, unreadable: bool = False) -> "Failure":
        return cls(source=from_system(error.source), error=from_system(str(error)), unreadable=unreadable)


class Checked(BaseModel):
    """A record and its findings."""

    source: str
    record: MarcRecord
    findings: list[Finding]
