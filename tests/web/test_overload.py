"""Slow work and too much of it. The model is a scripted server: this is plumbing, not a model's quality."""

import asyncio
import os
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from fitxa.settings import load_settings
from fitxa.web.lanes import Lane
from fitxa.web.problems import Problem
from tests.exchanges import RECORD, ROW, TITLE_PAGE, lines, ok, problem
from tests.model_server import KEY, Status, proposed
from tests.servers import serving, until


def test_a_slow_model_holds_up_nothing_else_and_overload_is_turned_away(model_server, tmp_path):
    limits = {"FITXA_WAITING_REQUESTS": "0", "FITXA_MODEL_CONCURRENCY": "1"}
    translator = proposed("700 1# $aArruti, Peio", evidence=["Gracias a Peio Arruti"])
    answering = threading.Event()
    model_server.script({"fields": []})
    with (
        serving(tmp_path, model_server.environment | limits) as server,
        server.client() as api,
        ThreadPoolExecutor(1) as pool,
    ):
        item = {"surfaces": {"title_page": TITLE_PAGE, "verso": "Gracias a Peio Arruti por su ayuda"}}
        [draft] = ok(api.post("/v1/drafts", json=item))
        assert draft["drafter"] == "openai/scripted"
        change = {"record": RECORD, "instruction": "add the translator", "draft": draft["id"]}
        asked = len(model_server.requests)
        model_server.script(
            lambda _: (
                answering.wait(200) and {"edits": [{"line": 0, "field": translator}], "explanation": "Added."}
            )
        )
        slow = pool.submit(api.post, "/v1/changes", json=change)
        until(lambda: len(model_server.requests) > asked or slow.done())

        problem(api.post("/v1/changes", json=change), 503, "busy")
        ok(api.post("/v1/checks", json=RECORD))
        ok(api.get("/v1/drafts"))
        assert 'fitxa_lane_requests{lane="answers"} 1.0' in api.get("/metrics").text
        answering.set()
        assert lines(ok(slow.result()), "700") == ["700 1# $aArruti, Peio"]

        model_server.script(Status(401, f"bad key {KEY} for Olano"))
        assert KEY not in problem(api.post("/v1/changes", json=change), 502, "model-failed")
        until(lambda: '"status": 502' in server.log)
        assert not [secret for secret in (KEY, "Olano") if secret in server.log]


def test_too_many_requests_get_429_and_the_server_stops_cleanly(tmp_path):
    with serving(tmp_path, {"FITXA_REQUESTS_PER_MINUTE": "3"}) as server, server.client() as api:
        ok(api.post("/v1/drafts", json=ROW))
        # Seven, as the minute may turn once among them.
        refused = [response for response in (api.get("/v1/drafts") for _ in range(7)) if response.is_error]
        problem(refused[0], 429, "too-many-requests")
        ok(api.get("/healthz"))
        server.process.terminate()
        assert server.process.wait(60) == 0
        assert "Traceback" not in server.log


def test_a_process_that_dies_costs_one_request():
    lane = Lane.of_processes("scans", 1, load_settings())

    async def requests():
        with pytest.raises(Problem, match="503"):
            await lane.run(os._exit, 1)
        return await lane.run(os.nice, 0)

    assert asyncio.run(requests()) > os.nice(0)
    lane.close()
