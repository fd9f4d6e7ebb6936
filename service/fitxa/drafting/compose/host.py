"""The link to the item that holds this one: 773."""

import re

from fitxa.description import Element, Fact
from fitxa.drafting.compose.dates import YEAR
from fitxa.drafting.worksheet import Worksheet
from fitxa.marc.fields import data_field
from fitxa.policy.clues import alternatives
from fitxa.policy.terms import term
from fitxa.text import plain

_ISSN = re.compile(r"(?i)(?:issn\W{0,3})?\b(\d{4}-\d{3}[\dx])\b")
_PAGES = re.compile(r"(?<!\d)(\d{1,4}) ?[-–] ?(\d{1,4})(?!\d)")


def add_host(sheet: Worksheet, rule: str) -> None:
    description = sheet.description
    host = description.first(Element.HOST)
    if host is None:
        return
    places = description.all(Element.HOST_LOCATION, Element.NUMBERING)
    numbers = description.all(Element.ISSN, Element.SERIES_ISSN)
    issn = next(filter(None, (_ISSN.search(fact.value) for fact in (*numbers, host, *places))), None)
    title, own_place = split_host(host.value)
    texts = [_ISSN.sub("", text).strip(" .,;") for text in (own_place, *(fact.value for fact in places))]
    field = data_field(
        "773",
        "0#",
        ("t", title),
        ("x", issn[1].upper() if issn else None),
        ("g", _location(sheet, list(filter(None, texts)), description.all(Element.EXTENT))),
    )
    sheet.add(field, rule, host, *places, *numbers)


def split_host(text: str) -> tuple[str, str]:
    """A citation's title, and the numbers that follow it."""
    mark = re.search(
        rf"[,.;]? \(?(?:{alternatives('other.issue')}|{alternatives('other.volume')}|issn)\W{{0,3}}\d|, \d",
        plain(text),
    )
    title, rest = (text[: mark.start()], text[mark.start() :]) if mark else (text, "")
    return title.strip(' "«»'), rest.strip(" ,.;")


def _labelled(name: str, text: str) -> str | None:
    """The number after this label or, as in Basque, before it."""
    label = alternatives(f"other.{name}")
    match = re.search(rf"(?<!\w){label}\W{{0,3}}(\d+(?:/\d+)?)|(\d+)\. ?{label}(?!\w)", plain(text))
    return match and (match[1] or match[2])


def _location(sheet: Worksheet, texts: list[str], extents: list[Fact]) -> str:
    """As "Vol. 3, n. 18 (2015), p. 45-72"; wording that holds none of these is left as it is."""
    text, language = " ; ".join(texts), sheet.language
    volume = _labelled("volume", text)
    bare = (match[1] for part in texts if (match := re.fullmatch(r"(\d{1,3})(?: ?[(,].*)?", part)))
    issue = _labelled("issue", text) or next(bare, None)
    spans = _PAGES.findall(" ; ".join([text, *(fact.value for fact in extents)]))
    pages = next(("-".join(span) for span in spans if not YEAR.fullmatch(span[0])), None)
    year = YEAR.search(text) or YEAR.search(sheet.description.value(Element.DATE))
    if not (volume or issue or pages):
        return text or (year[0] if year else "")
    numbers = [
        term(key, language).format(value)
        for key, value in (("in-volume", volume), ("in-issue", issue))
        if value
    ]
    numbering = ", ".join(numbers)
    dated = f"{numbering} ({year[0]})" if numbering and year else numbering or (year[0] if year else "")
    whole = ", ".join(filter(None, [dated, pages and term("in-pages", language).format(pages)]))
    return whole[:1].upper() + whole[1:]
