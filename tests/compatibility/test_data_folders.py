"""Data folders as released versions wrote them. Every later version must open each, whole. Never rewrite one."""

import shutil
from pathlib import Path

import pytest

from tests.servers import serving, until

FOLDERS = sorted(Path(__file__).parent.glob("data-folder-*"))


@pytest.fixture(scope="module", params=FOLDERS, ids=lambda folder: folder.name)
def client(request, tmp_path_factory):
    home = shutil.copytree(request.param, tmp_path_factory.mktemp("stored") / "home")
    with serving(home, env={"FITXA_LOGIN": "true"}) as server, server.client() as client:
        session = client.post(
            "/v1/session", json={"name": "ane", "password": "a long enough password"}
        ).json()
        assert session["user"] == {"name": "ane", "agency": "B0116", "admin": True}
        client.headers["X-CSRF-Token"] = session["csrf_token"]
        yield client


def test_an_accepted_draft_keeps_its_record_evidence_scan_and_history(client):
    (summary,) = client.get("/v1/drafts", params={"state": "accepted"}).json()["items"]
    draft = client.get(f"/v1/drafts/{summary['id']}").json()
    fields = {field["tag"]: field for field in draft["fields"]}
    assert fields["245"]["text"].startswith("245 13 $aLa guardiana de las mareas")
    assert fields["245"]["evidence"][0]["box"]
    assert (fields["500"]["text"], fields["500"]["origin"]) == ("500 ## $aEjemplar dedicado", "cataloguer")
    assert client.get(draft["images"][0]["url"]).content.startswith(b"\xff\xd8")
    assert [step["action"] for step in client.get(f"/v1/drafts/{draft['id']}/history").json()] == [
        "accepted",
        "drafted",
    ]


def test_a_batch_keeps_its_drafts_and_the_queue_takes_another(client):
    (batch,) = client.get("/v1/batches").json()
    assert (batch["name"], batch["state"]) == ("Donativo", "done")
    assert [
        draft["title"] for draft in client.get("/v1/drafts", params={"batch": batch["id"]}).json()["items"]
    ] == ["Agua", "Fuego"]
    new = client.post(
        "/v1/batches", files={"files": ("rows.csv", "Título,Autor\nTierra,Ana Ruiz\n".encode())}
    ).json()
    until(lambda: client.get(f"/v1/batches/{new['id']}").json()["drafted"] == 1)


def test_the_catalogue_is_searched_and_controls_headings(client):
    assert [
        hit["control_number"] for hit in client.get("/v1/catalogue", params={"q": "9780306406157"}).json()
    ] == ["b1"]
    (draft,) = client.post("/v1/drafts?save=false", json={"Título": "Aire", "Autor": "Luis Ortega"}).json()
    assert "100 1# $aOrtega Mora, Luis$d1950-" in [field["text"] for field in draft["fields"]]


def test_a_local_manual_answers(client):
    answer = client.post("/v1/answers", json={"question": "¿Qué signatura llevan los cómics?"}).json()
    assert any("signatura KOM" in (source["passage"] or "") for source in answer["sources"])
