"""Who is asking, and what the server offers."""

from importlib.metadata import version

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from fitxa import limits
from fitxa.marc import FORMATS
from fitxa.materials import Material
from fitxa.resources import SAMPLES
from fitxa.store.accounts import User, csrf_token
from fitxa.web.bodies import Strict
from fitxa.web.described import example
from fitxa.web.guard import COOKIE, SESSION_PATH, client_address
from fitxa.web.problems import Problem
from fitxa.web.service import Parts, Service

router = APIRouter(tags=["Session"])
VERSION = version("fitxa")
SAMPLE = SAMPLES / "book"


class Login(Strict, json_schema_extra=example(name="ane", password="correct horse battery")):
    name: str
    password: str


class Session(BaseModel):
    login_required: bool
    user: User | None
    csrf_token: str | None = Field(description="With a cookie, send it as X-CSRF-Token on all but GET.")
    version: str
    model: str | None
    profile: str
    profiles: list[str]
    materials: list[Material]
    formats: dict[str, list[str]] = Field(description="Each format's encodings.")
    catalogue: bool = Field(description="Whether one has been loaded.")
    sample: list[str] = Field(description="The URLs of a sample item's files.")
    upload_bytes: int


@router.get(SESSION_PATH)
def read_session(request: Request, service: Parts) -> Session:
    """Who is asking and what is configured. It needs no login."""
    return _session(service, request.state.user, request.state.session)


@router.post(SESSION_PATH)
async def log_in(login: Login, request: Request, response: Response, service: Parts) -> Session:
    """Start a session, kept in a cookie. Repeated failures get 429."""
    if not service.login_required:
        raise Problem(400, "this server needs no login")
    seconds = service.settings.session_hours * 3600
    found = await service.logins.run(
        service.accounts.log_in, login.name, login.password, client_address(request), seconds
    )
    if found is None:
        raise Problem(401, "wrong name or password", code="wrong-login")
    user, secret = found
    secure = request.scope["scheme"] == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(COOKIE, secret, secure=secure, httponly=True, samesite="strict")
    return await run_in_threadpool(_session, service, user, secret)


@router.delete(SESSION_PATH, status_code=204)
def log_out(request: Request, response: Response, service: Parts) -> None:
    """End the session."""
    if request.state.session:
        service.accounts.log_out(request.state.session)
    response.delete_cookie(COOKIE, httponly=True, samesite="strict")


def _session(service: Service, user: User | None, secret: str | None) -> Session:
    return Session(
        login_required=service.login_required,
        user=user,
        csrf_token=csrf_token(secret) if secret else None,
        version=VERSION,
        model=service.settings.model if user else None,
        profile=service.copilots.own.profile.name,
        profiles=service.copilots.profiles,
        materials=list(Material),
        formats={name: list(form.encodings) for name, form in FORMATS.items()},
        catalogue=user is not None and service.copilots.own.catalogue.exists,
        sample=[f"/sample/{path.name}" for path in sorted(SAMPLE.iterdir())],
        upload_bytes=service.settings.upload_megabytes * limits.MB,
    )
