"""Looks an ISBN or EAN up in another library's catalogue, by SRU."""

import io
import re
import time
from collections.abc import Iterator
from urllib.parse import parse_qsl, urlsplit
from xml.etree.ElementTree import Element, ParseError, tostring

import httpx
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring
from pymarc import Record
from stdnum import isbn

from fitxa import limits
from fitxa.catalogue.identity import Identity
from fitxa.errors import FitxaError, InputError
from fitxa.identifiers import is_isbn
from fitxa.marc import read_records
from fitxa.text import decode

_DEFAULTS = {
    "version": "1.2",
    "operation": "searchRetrieve",
    "recordSchema": "marcxml",
    "maximumRecords": "10",
    "query": "bath.isbn={number}",
}
_MOST_PAGES = 5
_REPLY_BYTES = 10 * limits.MB


class SourceError(FitxaError):
    """A source that gave no usable answer."""


def source_name(url: str) -> str:
    """The source as messages name it, without any password or key in its URL."""
    parts = urlsplit(url)
    return parts.netloc.rpartition("@")[2] + parts.path.rstrip("/")


def look_up(url: str, number: str, timeout: float) -> Record | None:
    """The source's record that has this thirteen-digit number; one that only mentions it does not count."""
    parameters = _DEFAULTS | dict(parse_qsl(urlsplit(url).query))
    template = parameters["query"]
    parameters["query"] = " or ".join(template.replace("{number}", f'"{form}"') for form in _forms(number))
    deadline = time.monotonic() + timeout
    with httpx.Client(follow_redirects=True, headers={"User-Agent": "Fitxa"}) as client:
        for _ in range(_MOST_PAGES):
            reply = _parse(_fetch(client, url.partition("?")[0], parameters, deadline))
            for record in _records(reply):
                if number in Identity.of(record).numbers:
                    return record
            following = (reply.findtext("{*}nextRecordPosition") or "").strip()
            if not following.isdecimal() or int(following) <= int(parameters.get("startRecord", "1")):
                break
            parameters["startRecord"] = following
    return None


def _forms(number: str) -> list[str]:
    """Catalogues index an ISBN with or without hyphens, and an old one in ten digits."""
    if not is_isbn(number):
        return list(dict.fromkeys([number, number.removeprefix("0")]))
    lengths = [number, *([isbn.to_isbn10(number)] if number.startswith("978") else [])]
    return [form for bare in lengths for form in (bare, isbn.format(bare))]


def _fetch(client: httpx.Client, url: str, parameters: dict[str, str], deadline: float) -> bytes:
    content = bytearray()
    try:
        with client.stream(
            "GET", url, params=parameters, timeout=max(deadline - time.monotonic(), 0.01)
        ) as response:
            if response.status_code != httpx.codes.OK:
                raise SourceError(f"it answered HTTP {response.status_code}")
            for chunk in response.iter_bytes():
                content += chunk
                if len(content) > _REPLY_BYTES:
                    raise SourceError("its reply is too large")
                if time.monotonic() > deadline:
                    raise SourceError("it did not answer in time")
    except httpx.TimeoutException:
        raise SourceError("it did not answer in time") from None
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise SourceError(f"it cannot be reached ({error})") from None
    return bytes(content)


def _parse(content: bytes) -> Element:
    try:
        # Sources declare UTF-8 and send Latin-1, or the reverse, so the bytes decide.
        text = re.sub(r"\A\s*<\?xml[^>]*>", "", decode(content, "the reply"))
        reply: Element = fromstring(text)
    except (InputError, ParseError, DefusedXmlException):
        raise SourceError("its reply is not XML") from None
    if not reply.tag.endswith("searchRetrieveResponse"):
        raise SourceError("its reply is not an SRU search result")
    diagnostic = reply.find(".//{*}diagnostic")
    if (
        diagnostic is not None
        and reply.find(".//{*}leader") is None
        and "leader" not in "".join(reply.itertext())
    ):
        said = (diagnostic.findtext(f"{{*}}{name}") for name in ("message", "details", "uri"))
        raise SourceError(f"it refused the search: {', '.join(filter(None, said))[:300]}")
    return reply


def _records(reply: Element) -> Iterator[Record]:
    for data in reply.iterfind(".//{*}recordData"):
        # A record comes as XML, or as XML escaped into a string.
        content = (
            tostring(data[0], "utf-8")
            if len(data)
            else re.sub(r"\A\s*<\?xml[^>]*>", "", data.text or "").encode()
        )
        if b"diagnostic" in content[:200]:
            continue
        try:
            yield from (read.record for read in read_records(io.BytesIO(content), "the reply") if read.record)
        except InputError:
            raise SourceError("its records are not MARCXML; set recordSchema in its URL") from None
