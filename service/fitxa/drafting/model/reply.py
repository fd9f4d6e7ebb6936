"""What a model is asked to return. The descriptions are part of its prompt."""

from pydantic import BaseModel, ConfigDict, Field


class _Lenient(BaseModel):
    # Small models write a tag or a year as a number.
    model_config = ConfigDict(coerce_numbers_to_str=True)


class ProposedSubfield(_Lenient):
    code: str
    value: str


class ProposedField(_Lenient):
    # Evidence comes first, so that a model quotes before it concludes.
    evidence: list[str] = Field([], description="The item's lines that it rests on, copied exactly.")
    tag: str
    indicators: str = Field("##", description="Two characters, # for a blank.")
    subfields: list[ProposedSubfield]
    rule: str = Field("", description="The citation of the rule that it follows.")
    from_image: bool = Field(False, description="Read in an image, and missing or misread in the text.")
    unsure: bool = False


class DraftReply(_Lenient):
    fields: list[ProposedField]
    remove: list[str] = Field([], description="Tags of the first record that should go altogether.")
    language: str = Field("", description="The MARC code of the item's main language.")


class Edit(_Lenient):
    line: int = Field(0, description="The number of the line to replace or delete; 0 to add a field.")
    field: ProposedField | None = Field(description="The whole new field; null to delete the line.")


class ChangeReply(_Lenient):
    edits: list[Edit]
    explanation: str = Field("", description="One or two sentences for the cataloguer.")
