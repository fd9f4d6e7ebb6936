"""Items to send to a server, and ways to read what it answers."""

from fitxa.marc import from_json, from_lines, to_json, to_lines
from tests.servers import until

TITLE_PAGE = "Marta Olano Ruiz\nEL FARO APAGADO\nEdiciones Almadía\nBilbao, 2019"
ROW = {"Título": "El faro apagado", "Autor": "Olano Ruiz, Marta", "Año": "2019", "ISBN": "978-84-17318-52-9"}
# The title's first indicator should be 1 and its second 3.
FAULTY = [
    "LDR 00000nam#a2200000#c#4500",
    "008 240115s2019####sp############000#1#spa#c",
    "100 1# $aOlano Ruiz, Marta",
    "245 00 $aEl faro apagado",
]
RECORD = to_json(from_lines(FAULTY))


def ok(response, status=200):
    assert response.status_code == status, response.text
    return response.json()


def problem(response, status, code=None):
    """The detail of a well-formed problem document."""
    document = ok(response, status)
    assert response.headers["content-type"] == "application/problem+json"
    assert document["status"] == status
    assert document["title"]
    assert code in (None, document["code"])
    if status in (429, 503):
        assert int(response.headers["retry-after"]) > 0
    return document["detail"]


def lines(result, tag=""):
    return [line for line in to_lines(from_json(result["record"])) if line.startswith(tag)]


def with_line(result, line):
    """The result's record with this line in place of those of its tag."""
    leader, *others = (own for own in lines(result) if own[:3] != line[:3])
    return to_json(from_lines([leader, *sorted([*others, line], key=lambda own: own[:3])]))


def titles(count):
    return [f"Cuaderno {number}" for number in range(1, count + 1)]


def spreadsheet(count):
    return {
        "files": ("list.csv", "Título,Autor\n" + "".join(f"{title},Ana Ruiz\n" for title in titles(count)))
    }


def finished(client, batch):
    def report():
        now = ok(client.get(f"/v1/batches/{batch['id']}"))
        return now if now["state"] in ("done", "failed") else None

    return until(report)


def batch_titles(client, batch):
    listing = ok(client.get("/v1/drafts", params={"batch": batch["id"], "limit": 1000}))
    return [item["title"] for item in listing["items"]]
