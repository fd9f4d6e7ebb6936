"""The FastAPI application."""

from typing import Any

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.staticfiles import StaticFiles

from fitxa.web import problems
from fitxa.web.envelope import Envelope, Metrics
from fitxa.web.guard import COOKIE, Guard
from fitxa.web.routes import answers, checking, drafting, editor, library, pages, saved, session
from fitxa.web.service import Service


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """With what the routes do not declare: the login, and the media type of errors."""
        spec = super().openapi()
        spec["components"]["securitySchemes"] = {
            "token": {"type": "http", "scheme": "bearer"},
            "session": {"type": "apiKey", "in": "cookie", "name": COOKIE},
        }
        spec["security"] = [{}, {"token": []}, {"session": []}]
        for route in (route for methods in spec["paths"].values() for route in methods.values()):
            schema = {"$ref": "#/components/schemas/ProblemDocument"}
            route["responses"]["default"]["content"] = {problems.MEDIA_TYPE: {"schema": schema}}
        return spec


def create_app(service: Service) -> FastAPI:
    app = _Application(
        title="Fitxa",
        version=session.VERSION,
        description="Drafts, checks and answers for cataloguers. Every error is an RFC 9457 problem document.",
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
        responses={"default": {"model": problems.ProblemDocument, "description": "A problem"}},
        exception_handlers={
            HTTPException: problems.answer_problem,
            RequestValidationError: problems.answer_problem,
        },
    )
    app.state.service, app.state.metrics = service, Metrics(service)
    for module in (checking, drafting, saved, answers, editor, library, session, pages):
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=pages.STATIC))
    app.mount("/sample", StaticFiles(directory=session.SAMPLE))
    app.add_middleware(Guard, service=service)
    app.add_middleware(Envelope, metrics=app.state.metrics)
    return app
