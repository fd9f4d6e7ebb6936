"""The MARC 21 formats with their labels in one language."""

from pydantic import BaseModel, Field

from fitxa.policy.marc21 import FieldDefinition, Format
from fitxa.policy.marc21_labels import code_label, field_label, position_label


class IndicatorTable(BaseModel):
    values: str = Field(description="The valid characters; a space is the blank.")
    nonfiling: bool


class SubfieldTable(BaseModel):
    label: str
    repeatable: bool


class FieldTable(BaseModel):
    label: str
    repeatable: bool
    obsolete: bool
    indicators: list[IndicatorTable]
    subfields: dict[str, SubfieldTable]


class Code(BaseModel):
    code: str
    label: str


class PositionTable(BaseModel):
    start: int
    end: int = Field(description="Past its last character.")
    span: str
    element: str
    label: str
    each: bool = Field(description="A code fills one character, not the whole element.")
    pattern: str
    code_list: str
    codes: list[Code]


def field_tables(form: Format, language: str) -> dict[str, FieldTable]:
    return {
        tag: FieldTable(
            label=field_label(tag, language, "", form.name),
            repeatable=field.repeatable,
            obsolete=field.obsolete,
            indicators=[
                IndicatorTable(values=own.values, nonfiling=own.nonfiling) for own in field.indicators
            ],
            subfields={
                code: SubfieldTable(
                    label=field_label(tag, language, code, form.name), repeatable=code in field.many
                )
                for code in sorted(field.once + field.many, key=lambda code: (code.isdigit(), code))
            },
        )
        for tag, field in ({"LDR": FieldDefinition("LDR", repeatable=False)} | form.fields).items()
    }


def position_tables(form: Format, tag: str, kind: str, language: str) -> list[PositionTable]:
    return [
        PositionTable(
            start=position.start,
            end=position.end,
            span=position.span,
            element=position.element,
            label=position_label(position, language),
            each=position.each,
            pattern=position.pattern,
            code_list=position.code_list,
            codes=[Code(code=code, label=code_label(position, code, language)) for code in position.codes],
        )
        for position in form.positions(tag, kind)
    ]
