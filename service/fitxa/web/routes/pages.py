"""The workbench's page, the API's reference, health and metrics."""

import asyncio
import json
from contextlib import suppress
from importlib.resources import files
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import FileResponse, HTMLResponse
from jinja2 import Environment, FileSystemLoader
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from pydantic import BaseModel
from sqlalchemy import select

from fitxa.web import jobs
from fitxa.web.described import gives
from fitxa.web.problems import Problem
from fitxa.web.routes.session import VERSION
from fitxa.web.service import Parts, Service, administrator

router = APIRouter(tags=["Running"])
STATIC = Path(__file__).parents[1] / "static"
_REFERENCE = Path(__file__).parents[1] / "reference"
_FONT_PACKAGES = {"SourceSansPro": "font_source_sans_pro", "SourceSerifPro": "font_source_serif_pro"}
_FONT_STYLES = ("Regular", "Semibold", "Bold", "It")


class Health(BaseModel):
    status: Literal["ok"]
    version: str


@router.get("/healthz")
def read_health(service: Parts) -> Health:
    """200 while the server and its database answer, else 503. It needs no login."""
    with service.database.reading() as connection:
        connection.execute(select(1))
    return Health(status="ok", version=VERSION)


@router.get(
    "/metrics", dependencies=[Depends(administrator)], response_class=Response, responses=gives("text/plain")
)
def read_metrics(request: Request) -> Response:
    """This process's figures, for Prometheus. For administrators."""
    metrics = request.app.state.metrics
    metrics.refresh()
    return Response(generate_latest(metrics.registry), media_type=CONTENT_TYPE_LATEST)


@router.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
async def workbench(request: Request, service: Parts) -> Response:
    if not hasattr(request.app.state, "warming"):
        request.app.state.warming = asyncio.create_task(_warm_up(service))
    return FileResponse(STATIC / "index.html")


async def _warm_up(service: Service) -> None:
    """While the first visitor picks an item. What fails here is reported when it is really needed."""
    for lane, job in (
        (service.scans, jobs.warm_up),
        (service.texts, jobs.warm_up),
        (service.files, jobs.prepare_manuals),
    ):
        with suppress(Exception):
            await lane.run(job)


@router.get("/fonts/{family}-{style}.ttf", include_in_schema=False)
def font(family: str, style: str) -> Response:
    if family not in _FONT_PACKAGES or style not in _FONT_STYLES:
        raise Problem(404, "there is no such font")
    return FileResponse(
        str(files(_FONT_PACKAGES[family]) / "files" / f"{family}-{style}.ttf"), media_type="font/ttf"
    )


@router.get("/docs", include_in_schema=False)
def reference(request: Request) -> Response:
    environment = Environment(loader=FileSystemLoader(_REFERENCE), autoescape=True)
    environment.filters["shown"] = lambda value: json.dumps(value, ensure_ascii=False)
    return HTMLResponse(environment.get_template("reference.html").render(api=request.app.openapi()))


@router.get("/docs.css", include_in_schema=False)
def reference_style() -> Response:
    return FileResponse(_REFERENCE / "reference.css")
