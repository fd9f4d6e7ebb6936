"""A finished draft: the record, and where each of its fields came from."""

from typing import Literal

from pydantic import BaseModel, Field

from fitxa.description import Evidence
from fitxa.findings import Finding, MarcRecord
from fitxa.llm import Usage
from fitxa.materials import Material

# `item`: transcribed from it. `rule`: computed or supplied by the rules. `copy`: from another library's record.
Origin = Literal["item", "rule", "model", "catalogue", "copy", "validator", "cataloguer"]
BUILTIN = "builtin"


class Provenance(BaseModel):
    """Why one field of a draft reads as it does."""

    tag: str
    text: str = Field(description="The field in the stored notation.")
    origin: Origin
    rule: str = Field(description="The manual and section that it follows, as `rc:1.4.6D`.")
    evidence: list[Evidence]
    needs_review: bool
    reason: str | None = Field(None, description="Why it needs review.")


class Draft(BaseModel):
    source: str
    record: MarcRecord
    drafter: str = Field(description="`builtin`, or the model's name.")
    material: Material
    fields: list[Provenance] = Field(description="One for each field of the record, in its order.")
    findings: list[Finding]
    authorities: list[MarcRecord] = Field(
        [], description="Provisional records for headings new to the catalogue."
    )
    usage: Usage | None = None
    # What was read, for the workbench; no part of the JSON.
    images: dict[str, bytes] = Field({}, exclude=True)
    text: list[Evidence] = Field([], exclude=True)
