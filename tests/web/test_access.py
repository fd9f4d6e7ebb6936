"""Who may ask for what."""

import json
import select
import socket
import sqlite3
from contextlib import closing

import pytest

from fitxa.settings import load_settings
from fitxa.web.service import Service
from tests.exchanges import RECORD, ROW, TITLE_PAGE, lines, ok, problem, spreadsheet
from tests.servers import add_user, fitxa, serving, until

PASSWORD = "a long password"
USERS = {"ane": "B0116", "jon": "B0116", "miren": "G0042", "admin": "A0001"}
SETTINGS = {"FITXA_HOSTS": "fitxa.example", "FITXA_UPLOAD_MEGABYTES": "1"}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("network")


@pytest.fixture(scope="module")
def tokens(home):
    return {
        name: add_user(home, name, PASSWORD, agency, admin=name == "admin") for name, agency in USERS.items()
    }


@pytest.fixture(scope="module")
def server(home, tokens):
    with serving(home, SETTINGS, ["--no-worker"]) as server:
        yield server


@pytest.fixture
def who(server, tokens):
    clients = {name: server.client(token) for name, token in (tokens | {None: None}).items()}
    yield clients.get
    for client in clients.values():
        client.close()


def log_in(client, name, password=PASSWORD, **request):
    return client.post("/v1/session", json={"name": name, "password": password}, **request)


def test_loopback_needs_no_login(api):
    session = ok(api.get("/v1/session"))
    assert (session["login_required"], session["csrf_token"], session["user"]["admin"]) == (False, None, True)
    ok(api.post("/v1/checks", json=RECORD, headers={"Origin": str(api.base_url).rstrip("/")}))
    for host in ("localhost:8000", "[::1]:8000", "LOCALHOST"):
        ok(api.get("/v1/drafts", headers={"Host": host}))


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Host", "other.example"),
        ("Host", "localhost.other.example:8000"),
        ("Host", "other.example@localhost"),
        ("Host", "["),
        ("X-Forwarded-For", "192.0.2.1"),
        ("Origin", "https://other.example"),
        ("Origin", "http://127.0.0.1:1"),
        ("Origin", "null"),
        ("Sec-Fetch-Site", "cross-site"),
    ],
)
def test_loopback_refuses_foreign_hosts_and_origins(api, header, value):
    problem(api.post("/v1/imports", json={"records": [RECORD]}, headers={header: value}), 403)
    problem(api.get("/v1/drafts", headers={header: value}), 403)


def test_any_other_address_refuses_to_start_without_accounts(tmp_path):
    refused = fitxa(tmp_path, "serve", "--host", "0.0.0.0", "--port", "0")
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "fitxa users add" in refused.stderr
    add_user(tmp_path, "ane", PASSWORD)
    assert Service(load_settings(home=tmp_path), "0.0.0.0").login_required
    assert not Service(load_settings(home=tmp_path), "::1").login_required


def test_a_named_server_answers_to_its_names_alone(who):
    ok(who("ane").get("/v1/drafts", headers={"Host": "fitxa.example", "Origin": "https://fitxa.example"}))
    problem(who("ane").get("/v1/drafts", headers={"Host": "other.example"}), 403, "foreign-host")
    problem(who("ane").get("/v1/drafts", headers={"Origin": "https://other.example"}), 403, "foreign-origin")


def test_every_route_but_health_and_the_login_needs_a_user(who):
    paths = ok(who(None).get("/openapi.json"))["paths"]
    routes = {(method, path) for path, methods in paths.items() for method in methods}
    for headers in ({}, {"Authorization": "Bearer wrong"}, {"Cookie": "fitxa_session=wrong"}):
        answered = {
            (method, path)
            for method, path in routes
            if who(None).request(method, path.format(id="0" * 32, number=0), headers=headers).status_code
            != 401
        }
        assert answered == {("get", "/healthz"), ("get", "/v1/session"), ("post", "/v1/session")}


def test_a_session_needs_its_csrf_token_and_ends_with_logging_out(who):
    browser = who(None)
    response = log_in(browser, "Ane", headers={"Origin": "https://fitxa.example"})
    assert {"httponly", "samesite=strict", "secure"} <= set(
        response.headers["set-cookie"].lower().split("; ")
    )
    other_token = ok(response)["csrf_token"]
    response = log_in(browser, "ane")
    csrf, cookie = {"X-CSRF-Token": ok(response)["csrf_token"]}, response.cookies["fitxa_session"]
    ok(browser.get("/v1/drafts"))
    for wrong in ({}, {"X-CSRF-Token": other_token}):
        problem(browser.post("/v1/checks", json=RECORD, headers=wrong), 403, "csrf")
    ok(browser.post("/v1/checks", json=RECORD, headers=csrf))
    problem(browser.post("/v1/checks", json=RECORD, headers={"Authorization": f"Bearer {cookie}"}), 401)
    assert browser.delete("/v1/session", headers=csrf).status_code == 204
    problem(browser.get("/v1/drafts", headers={"Cookie": f"fitxa_session={cookie}"}), 401)


def test_no_password_token_or_session_is_kept_readable(home, tokens, who):
    session = log_in(who(None), "ane").cookies["fitxa_session"]
    with closing(sqlite3.connect(home / "workbench.db")) as database:
        dump = "\n".join(database.iterdump())
    assert "$argon2id$" in dump
    assert not [secret for secret in (PASSWORD, session, *tokens.values()) if secret in dump]


def test_failed_logins_are_throttled_for_that_name(who):
    causes = {problem(log_in(who(None), name, "a guess"), 401) for name in ["nobody", *["jon"] * 5]}
    assert len(causes) == 1
    problem(log_in(who(None), "jon"), 429, "too-many-requests")
    ok(log_in(who(None), "ane"))


def test_the_commands_make_and_end_accounts_and_tokens(home, server):
    def users(*arguments, stdin=""):
        return fitxa(home, "users", *arguments, stdin=stdin)

    assert users("add", "peio", "--agency", "N7", stdin=f"{PASSWORD}\n").returncode == 0
    token = users("token", "peio", "--label", "absys").stdout.strip()
    assert "peio\tN7\tcataloguer\tabsys" in users("list").stdout.splitlines()
    with server.client(token) as program, server.client() as browser:
        assert ok(program.get("/v1/session"))["user"] == ok(log_in(browser, "peio"))["user"]
        users("token", "peio", "--label", "absys", "--revoke")
        problem(program.get("/v1/drafts"), 401)
        ok(browser.get("/v1/drafts"))
        users("remove", "peio")
        problem(browser.get("/v1/drafts"), 401)


def test_each_user_catalogues_for_their_own_agency(who):
    [draft] = ok(who("miren").post("/v1/drafts", json=ROW))
    assert lines(draft, "040")[0].startswith("040 ## $aG0042")
    problem(who("miren").post("/v1/drafts?agency=B0116", json=ROW), 403)


@pytest.mark.parametrize("stranger", ["miren", "admin"])
def test_one_librarys_drafts_and_batches_are_hidden_from_another(who, stranger):
    [draft] = ok(who("ane").post("/v1/imports", json={"records": [RECORD]}), 201)
    batch = ok(who("ane").post("/v1/batches", files=spreadsheet(1)), 202)
    other, path = who(stranger), f"/v1/drafts/{draft['id']}"
    for response in (
        other.get(path),
        other.get(f"{path}/history"),
        other.patch(path, json={"version": 1, "state": "accepted"}),
        other.patch(path, json={"version": 9}),
        other.delete(path),
        other.post("/v1/exports", json={"to": "text", "ids": [draft["id"]]}),
        other.post("/v1/reviews", json={"record": RECORD, "draft": draft["id"]}),
        other.get(f"/v1/batches/{batch['id']}"),
        other.delete(f"/v1/batches/{batch['id']}"),
    ):
        problem(response, 404)
    assert draft["id"] not in other.get("/v1/drafts").text
    assert ok(other.get("/v1/batches")) == []
    assert "245 00" not in other.post("/v1/exports", json={"to": "text"}).text
    assert ok(who("jon").patch(path, json={"version": 1, "state": "accepted"}))["updated_by"] == "jon"
    ok(who("jon").get(f"/v1/batches/{batch['id']}"))


def test_only_administrators_change_the_manuals_and_the_catalogue(who):
    files = {"files": ("a.json", json.dumps(RECORD))}
    problem(who("ane").post("/v1/manuals", files=files), 403, "forbidden")
    problem(who("ane").delete("/v1/manuals/rc"), 403, "forbidden")
    problem(who("ane").post("/v1/catalogue", files=files), 403, "forbidden")
    problem(who("ane").get("/metrics"), 403, "forbidden")
    assert ok(who("ane").get("/v1/catalogue?q=faro")) == []
    assert ok(who("admin").post("/v1/catalogue", files=files))["added"] == 1
    assert len(ok(who("ane").get("/v1/catalogue?q=faro"))) == 1


def test_a_request_cannot_name_a_path(api, tmp_path):
    profile, item = tmp_path / "own.yaml", tmp_path / "title_page.txt"
    profile.write_text("extends: eips\n")
    item.write_text(TITLE_PAGE)
    for response in (
        api.post("/v1/drafts", params={"profile": str(profile)}, json=ROW),
        api.post("/v1/checks", json={"record": RECORD, "profile": str(profile)}),
        api.post("/v1/reviews", json={"record": RECORD, "profile": str(profile)}),
        api.get("/v1/format/fields", params={"profile": str(profile)}),
        api.post("/v1/drafts", json=[str(item)]),
        api.post("/v1/drafts", json={"metadata": [str(item)]}),
        api.post("/v1/drafts", files={"files": (None, str(item))}),
    ):
        problem(response, 422)
    for request in ({"json": {"text": str(item)}}, {"files": {"files": (str(item), "Otra cosa")}}):
        assert "Olano" not in str(ok(api.post("/v1/drafts", **request)))
    assert item.read_text() == TITLE_PAGE
    problem(api.get("/static/%2e%2e/app.py"), 404)


def test_a_request_cannot_name_a_url_or_a_model(api):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        for name in ("url", "model", "api_base", "sru_sources", "profile"):
            problem(api.post("/v1/drafts", params={name: url}, json=ROW), 422)
            problem(api.post("/v1/drafts", files={"text": (None, TITLE_PAGE), name: (None, url)}), 422)
            problem(api.post("/v1/answers", json={"question": "¿Qué es el 245?", name: url}), 422)
        [draft] = ok(
            api.post("/v1/drafts", json=ROW | {"url": url, "model": "openai/other", "api_base": url})
        )
        assert draft["drafter"] == "builtin"
        assert select.select([listener], [], [], 0)[0] == []


def test_an_items_text_stays_text(api):
    text = '=<script>alert(1)</script>"\r\nSet-Cookie: a=b'
    response = api.post(
        "/v1/imports", json={"records": [{"fields": [{"245": {"subfields": [{"a": text}]}}]}], "source": text}
    )
    [draft] = ok(response, 201)
    exports = [api.post("/v1/exports", json={"to": to, "ids": [draft["id"]]}) for to in ("text", "xml")]
    assert "<script>" not in exports[1].text
    for answer in (response, *exports, api.get("/v1/drafts/<script>")):
        assert "html" not in answer.headers["content-type"]
        assert answer.headers["x-content-type-options"] == "nosniff"
        assert "default-src 'self'" in answer.headers["content-security-policy"]
        assert "unsafe" not in answer.headers["content-security-policy"]
        assert "alert" not in str(answer.headers)
        assert "set-cookie" not in answer.headers


def test_a_body_past_the_limit_is_refused_with_or_without_its_length(who):
    problem(who("ane").post("/v1/checks", content=b" " * 1_100_000), 413, "too-large")
    problem(who("ane").post("/v1/checks", content=iter([b" " * 100_000] * 11)), 413, "too-large")
    problem(log_in(who(None), "ane", "a" * 10_000), 413, "too-large")


def test_the_log_is_json_and_holds_no_secret_or_item_text(server, who, tokens):
    log_in(who(None), "ane")
    who("ane").post("/v1/drafts", files={"files": ("Olano.txt", TITLE_PAGE)})
    last = who("ane").get("/v1/drafts?q=Olano").headers["x-request-id"]
    until(lambda: last in server.log)
    entry = next(entry for entry in map(json.loads, server.log.splitlines()[1:]) if entry.get("id") == last)
    assert (entry["route"], entry["status"], entry["user"]) == ("/v1/drafts", 200, "ane")
    assert not [secret for secret in ("Olano", PASSWORD, *tokens.values()) if secret in server.log]
