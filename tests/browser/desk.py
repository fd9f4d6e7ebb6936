"""A cataloguer at a browser."""

import re
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from fitxa.marc import from_json, from_lines, to_json, to_lines

SAMPLE = Path(__file__).parents[2] / "evals/samples/book"
PASSWORD = "a long password"
BOOK = """\
LDR 00000nam#a2200000#c#4500
008 240105s2023####sp############000#0#spa#c
040 ## $aB0116$bspa$cELS
100 1# $aArruti Gil, Peio
245 13 $aLa casa del faro$cPeio Arruti Gil
260 ## $aBilbao$bItsasargi$c2023
300 ## $a120 p.$c21 cm"""


def upload(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


class Visitor:
    def __init__(self, page, url, api):
        self.page, self.url, self.api = page, url, api
        # The browser logs every refused request, so a test names those that it brings about.
        self.expected = []
        self._logged = []
        page.on("console", lambda message: message.type == "error" and self._logged.append(message.text))
        page.on("pageerror", lambda error: self._logged.append(f"{error}\n{error.stack}"))
        page.on("request", self._note_request)

    def _note_request(self, request):
        if not request.url.startswith((f"{self.url}/", f"blob:{self.url}/")):
            self._logged.append(f"another origin: {request.url}")

    def complaints(self):
        return [text for text in self._logged if not any(part in text for part in self.expected)]

    def go(self, view):
        self.page.goto("about:blank")
        self.page.goto(f"{self.url}/#/{view}")
        expect(self.page.locator("h1")).to_be_visible()

    def log_in(self, name):
        self.go("new")
        self.type(f"{name}\t{PASSWORD}\n")
        expect(self.page.get_by_role("navigation")).to_be_visible()

    def imported(self, lines=BOOK):
        reply = self.api.post("/v1/imports", json={"records": [to_json(from_lines(lines.splitlines()))]})
        return reply.raise_for_status().json()[0]["id"]

    def open(self, lines=BOOK):
        self.go(f"drafts/{self.imported(lines)}")

    @property
    def draft_id(self):
        return self.page.url.rsplit("/", 1)[1]

    def on_server(self):
        return self.api.get(f"/v1/drafts/{self.draft_id}").raise_for_status().json()

    def stored_lines(self):
        return to_lines(from_json(self.on_server()["record"]))

    def save(self):
        """Returns the record's lines as the server now has them."""
        expect(self.page.locator(".saved")).to_have_text("Unsaved changes")
        self.press("Control+s")
        expect(self.page.locator(".saved")).to_have_text("Saved")
        return self.stored_lines()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text):
        for piece in re.split(r"(\t)", text):
            self.press("Tab") if piece == "\t" else self.page.keyboard.type(piece)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def row(self, tag):
        return self.page.locator(f'.row[data-tag="{tag}"]')

    def cell(self, tag, code):
        return self.row(tag).get_by_role("textbox", name=re.compile(rf"^{tag} \${code}"))

    def download(self, form):
        """From the open export dialog."""
        self.page.get_by_role("radio", name=form).check()
        with self.page.expect_download() as download:
            self.button("Download").click()
        return Path(download.value.path()).read_bytes()

    def assert_accessible(self):
        violations = Axe().run(self.page).response["violations"]
        assert [
            (own["id"], node["html"][:200], node["failureSummary"])
            for own in violations
            for node in own["nodes"]
        ] == []

    def assert_fits(self):
        assert self.page.evaluate("document.documentElement.scrollWidth") <= self.page.viewport_size["width"]
