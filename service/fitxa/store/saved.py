"""A saved draft, as it is kept and as it is shown."""

from datetime import datetime
from typing import Literal

from pydantic import AliasChoices, BaseModel, Field

from fitxa.description import Evidence
from fitxa.drafting.draft import Provenance
from fitxa.findings import Finding, MarcRecord
from fitxa.llm import Usage
from fitxa.materials import Material

State = Literal["open", "accepted"]
Action = Literal["drafted", "imported", "edited", "accepted", "reopened"]


class Content(BaseModel):
    record: MarcRecord
    drafter: str = Field(description="`builtin`, the model's name, or `import`.")
    profile: str
    fields: list[Provenance] = Field(description="One for each field of the record, in its order.")
    findings: list[Finding]
    authorities: list[MarcRecord] = []
    usage: Usage | None = None
    text: list[Evidence] = Field([], description="All that was read on the item.")


class Kept(Content):
    """Its `findings` are the drafter's, and refer to the `original` fields."""

    original: list[Provenance]
    image_sources: list[str] = []


class _Entry(BaseModel):
    id: str
    version: int = Field(description="Send it back with a change.")
    state: State
    source: str
    title: str
    material: Material | None
    batch: str | None = Field(validation_alias=AliasChoices("batch", "batch_id"))
    updated_at: datetime
    updated_by: str


class Image(BaseModel):
    source: str = Field(description="The `source` of the evidence that stands on it.")
    url: str


class SavedDraft(_Entry, Content):
    agency: str
    created_at: datetime
    images: list[Image]


class Summary(_Entry):
    errors: int
    warnings: int
    doubts: int = Field(description="Fields that need review.")
    thumbnail: str | None


class Listing(BaseModel):
    total: int
    items: list[Summary]


class Version(BaseModel):
    version: int
    action: Action
    by: str
    at: datetime
    record: MarcRecord
    removed: list[str] = Field(description="Lines of the version before that this one lacks.")
    added: list[str]


def image_url(draft_id: str, number: int) -> str:
    return f"/v1/drafts/{draft_id}/images/{number}"
