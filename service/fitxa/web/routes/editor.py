"""Tables, completion and headings for a MARC editor."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query
from pydantic import Field

from fitxa.authorities.headings import HeadingKind, HeadingResult
from fitxa.editing.completion import Completion, ListName, complete, complete_from
from fitxa.editing.tables import FieldTable, PositionTable, field_tables, position_tables
from fitxa.policy.marc21 import Format, FormatName, marc_format
from fitxa.web.bodies import Strict
from fitxa.web.described import example
from fitxa.web.service import Lang, Parts, Who

router = APIRouter(tags=["Editing"])


class Name(Strict, json_schema_extra=example(name="Maite Arrizabalaga Soto", record=True)):
    name: str
    kind: HeadingKind | None = Field(None, description="Detected unless given.")
    lang: str | None = Field(None, max_length=20, description="The language of the name's bearer.")
    record: bool = Field(False, description="Add provisional authority records.")


def _format(service: Parts, format: FormatName = "bibliographic", profile: str | None = None) -> Format:
    return marc_format(format, service.copilots.get(profile).profile.lineage)


_Format = Annotated[Format, Depends(_format)]


@router.get("/v1/format/fields")
def read_fields(form: _Format, language: Lang) -> dict[str, FieldTable]:
    """Every field with its indicators, subfields and labels, by tag."""
    return field_tables(form, language)


@router.get("/v1/format/positions")
def read_positions(
    form: _Format,
    language: Lang,
    tag: Literal["LDR", "006", "007", "008"],
    kind: Annotated[
        str, Query(description="Leader/06-07 for an 008; a 006's or 007's first character.")
    ] = "",
) -> list[PositionTable]:
    """The elements of a fixed field, with their codes and labels."""
    return position_tables(form, tag, kind, language)


@router.get("/v1/completions")
def read_completions(
    service: Parts,
    language: Lang,
    q: Annotated[str, Query(max_length=200, examples=["jaz"])] = "",
    tag: Annotated[str, Query(examples=["655"])] = "",
    code: str = "a",
    name: Annotated[ListName | None, Query(alias="list", description="In place of a tag and code.")] = None,
) -> list[Completion]:
    """Headings of the catalogue, terms and codes that fit what was typed in a subfield."""
    if name:
        return complete_from(name, q, language)
    return complete(service.copilots.own.catalogue, tag, code, q, language)


@router.post("/v1/headings")
def form_heading(given: Name, service: Parts, user: Who) -> HeadingResult:
    """The heading that a name takes."""
    copilot = service.copilots.own.using(agency=user.agency)
    return copilot.heading(given.name, given.kind, given.lang, record=given.record)
