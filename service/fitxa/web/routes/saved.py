"""Saved drafts."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Query, Response
from pydantic import Field

from fitxa.findings import MarcRecord
from fitxa.marc import FORMATS
from fitxa.marc.encodings import encoding_name
from fitxa.store.exports import gold_export, marc_export
from fitxa.store.saved import Listing, SavedDraft, State, Version
from fitxa.web import jobs
from fitxa.web.bodies import Strict
from fitxa.web.described import RECORD, example, gives
from fitxa.web.problems import Problem
from fitxa.web.service import ID_PATTERN, MOST_VERSIONS, Id, Lang, Parts, Who

router = APIRouter(tags=["Saved drafts"])
_Id = Annotated[str, Field(pattern=ID_PATTERN)]


class Import(Strict, json_schema_extra=example(records=[RECORD], source="pasted")):
    records: list[MarcRecord] = Field(min_length=1, max_length=jobs.MOST_DRAFTS)
    source: str = Field("import", max_length=300)
    profile: str | None = None


class Change(Strict, json_schema_extra=example(version=1, record=RECORD, state="accepted")):
    version: int = Field(ge=1, le=MOST_VERSIONS, description="The version that the change was made to.")
    record: MarcRecord | None = None
    state: State | None = None
    reviewed: list[int] = Field([], description="Indexes of fields that need no more review.")


class Selection(Strict, json_schema_extra=example(to="xml", records=[RECORD])):
    to: Literal["text", "manual", "absys", "isbd", "mrk", "mrc", "xml", "json", "gold"]
    encoding: str = Field(
        "utf-8", max_length=20, description="utf-8, marc-8 or latin-1, as the format allows."
    )
    ids: list[_Id] | None = None
    records: list[MarcRecord] | None = Field(None, description="In place of saved drafts.")
    batch: _Id | None = None
    state: State | None = None
    profile: str | None = Field(None, description="Whose conventions an ISBD display follows.")


@router.post("/v1/imports", status_code=201)
def import_records(given: Import, service: Parts, user: Who, language: Lang) -> list[SavedDraft]:
    """Save records as drafts, just as they are."""
    return service.drafts.add_records(user, given.records, given.source, given.profile, language)


@router.get("/v1/drafts")
def list_drafts(
    service: Parts,
    user: Who,
    state: State | None = None,
    batch: Annotated[str | None, Query(pattern=ID_PATTERN)] = None,
    q: Annotated[str, Query(max_length=200, description="Words of a title or a name, or a number.")] = "",
    limit: Annotated[int, Query(ge=1, le=1000)] = 50,
    offset: Annotated[int, Query(ge=0, le=MOST_VERSIONS)] = 0,
) -> Listing:
    """The library's drafts, last changed first; a batch's are in its order."""
    return service.drafts.listing(user, state=state, batch=batch, words=q, limit=limit, offset=offset)


@router.get("/v1/drafts/{id}")
def read_draft(id: Id, service: Parts, user: Who, language: Lang) -> SavedDraft:
    """The draft, with the drafter's notices and the findings of its record as it is now."""
    return service.drafts.get(user, id, language)


@router.patch("/v1/drafts/{id}")
def change_draft(id: Id, change: Change, service: Parts, user: Who, language: Lang) -> SavedDraft:
    """Edit, accept or reopen. If someone saved first, the answer is 409 and holds their version."""
    return service.drafts.change(
        user,
        id,
        change.version,
        record=change.record,
        state=change.state,
        reviewed=change.reviewed,
        language=language,
    )


@router.delete("/v1/drafts/{id}", status_code=204)
def remove_draft(
    id: Id, service: Parts, user: Who, version: Annotated[int | None, Query(ge=1, le=MOST_VERSIONS)] = None
) -> None:
    """Delete the draft, its history and its images; with `version`, only if it is still at that one."""
    service.drafts.remove(user, id, version)


@router.get("/v1/drafts/{id}/history")
def read_history(id: Id, service: Parts, user: Who) -> list[Version]:
    """Every version, newest first."""
    return service.drafts.history(user, id)


@router.get("/v1/drafts/{id}/images/{number}", response_class=Response, responses=gives("image/jpeg"))
def read_image(id: Id, number: Annotated[int, Path(ge=0, le=9999)], service: Parts, user: Who) -> Response:
    """One of the item's scans."""
    return Response(service.drafts.image(user, id, number), media_type="image/jpeg")


@router.post(
    "/v1/exports",
    response_class=Response,
    responses=gives("application/jsonl", *(form.media_type for form in FORMATS.values())),
)
def export(wanted: Selection, service: Parts, user: Who) -> Response:
    """A file of the `records` sent, the drafts in `ids`, or all drafts of a `batch` and `state`.

    `gold` gives accepted drafts as evaluation cases; the header Fitxa-Left-Out counts those that cannot be one.
    """
    if sum(map(bool, (wanted.records is not None, wanted.ids is not None, wanted.batch or wanted.state))) > 1:
        raise Problem(422, "give `records`, or `ids`, or `batch` and `state`")
    selected = service.drafts.selected(
        user, wanted.ids if wanted.records is None else [], wanted.state, wanted.batch
    )
    if wanted.to == "gold":
        file = gold_export(selected)
    else:
        sent = [(f"record {number}", record) for number, record in enumerate(wanted.records or (), 1)]
        named = sent or ((row["title"] or row["source"], kept.record) for row, kept in selected)
        file = marc_export(
            named, wanted.to, encoding_name(wanted.encoding), service.copilots.get(wanted.profile)
        )
    headers = {
        "Content-Disposition": f'attachment; filename="{file.name}"',
        "Fitxa-Left-Out": str(file.left_out),
    }
    return Response(file.content, headers=headers, media_type=file.media_type)
