"""What every response gets: security headers, a line in the log, a count, and a problem document if it fails."""

import logging
import secrets
import time
from http import HTTPMethod

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fitxa.web.problems import problem_of
from fitxa.web.service import Service

logger = logging.getLogger(__name__)

_HEADERS = [
    (name.encode(), value.encode())
    for name, value in {
        "content-security-policy": "default-src 'self'; img-src 'self' blob: data:; media-src 'self' blob:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
        "x-content-type-options": "nosniff",
        "referrer-policy": "same-origin",
        "cross-origin-opener-policy": "same-origin",
        "cross-origin-resource-policy": "same-origin",
        "permissions-policy": "camera=(self), microphone=(), geolocation=()",
    }.items()
]
_SECONDS = (0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 5, 10, 30, 60, 180)


class Metrics:
    def __init__(self, service: Service) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Counter(
            "fitxa_requests", "Requests answered.", ("method", "route", "status"), registry=registry
        )
        self.seconds = Histogram(
            "fitxa_request_seconds",
            "Time to answer.",
            ("method", "route"),
            buckets=_SECONDS,
            registry=registry,
        )
        self._lanes = Gauge(
            "fitxa_lane_requests", "Requests at work or waiting.", ("lane",), registry=registry
        )
        self._batches = Gauge("fitxa_batches_unfinished", "Batches queued or running.", registry=registry)
        self._service = service

    def refresh(self) -> None:
        for lane in self._service.lanes:
            self._lanes.labels(lane.name).set(lane.under_way)
        self._batches.set(len(self._service.batches.unfinished()))


class Envelope:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, request_id, status = time.perf_counter(), secrets.token_hex(8), 0
        cache = b"no-store" if scope["path"].startswith("/v1/") else b"no-cache"
        added = [*_HEADERS, (b"cache-control", cache), (b"x-request-id", request_id.encode())]
        if scope["scheme"] == "https":
            added.append((b"strict-transport-security", b"max-age=31536000"))

        async def marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, message["headers"] = message["status"], [*message.get("headers", ()), *added]
            await send(message)

        try:
            await self._app(scope, receive, marked)
        except Exception as error:
            problem = problem_of(error)
            if not status:
                await problem.response()(scope, receive, marked)
        finally:
            self._note(scope, request_id, status, time.perf_counter() - started)

    def _note(self, scope: Scope, request_id: str, status: int, seconds: float) -> None:
        # The route's pattern, never its path or query, which hold what a user typed.
        route = getattr(scope.get("route"), "path", "other")
        method = scope["method"] if scope["method"] in HTTPMethod.__members__ else "other"
        self._metrics.requests.labels(method, route, status).inc()
        self._metrics.seconds.labels(method, route).observe(seconds)
        user = scope.get("state", {}).get("user")
        facts = {"id": request_id, "method": method, "route": route, "status": status}
        facts |= {"ms": round(seconds * 1000, 1), "user": user.name if user else None}
        logger.info("request", extra={"facts": facts})
