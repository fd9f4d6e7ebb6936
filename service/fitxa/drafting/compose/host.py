"""The link to the item that holds this one: 773."""

import re

from fitxa.description import Element, Fact
from fitxa.drafting.compose.dates import YEAR
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.citations import Numbering, numbering_in, split_citation
from fitxa.marc.fields import data_field
from fitxa.policy.other_materials import phrase

_ISSN = re.compile(r"(?i)(?:issn\W{0,3})?\b(\d{4}-\d{3}[\dx])\b")
_PAGES = re.compile(r"(?<!\d)(\d{1,4}) ?[-–] ?(\d{1,4})(?!\d)")


def add_host(sheet: Worksheet, rule: str) -> None:
    description = sheet.description
    host = description.first(Element.HOST)
    if host is None:
        return
    places = description.all(Element.HOST_LOCATION, Element.NUMBERING)
    numbers = description.all(Element.ISSN, Element.SERIES_ISSN)
    title, own_place = split_citation(host.value)
    texts = [own_place, *map(_labelled, places)]
    labelled = [text for text in texts if "issn" in text.lower()]
    issn = next(filter(None, map(_ISSN.search, [*(fact.value for fact in numbers), *labelled])), None)
    texts = [text.replace(issn[0], "").replace("ISSN", "").strip(" .,;") if issn else text for text in texts]
    location = _location(sheet, list(filter(None, texts)))
    field = data_field("773", "0#", ("t", title), ("x", issn[1].upper() if issn else None), ("g", location))
    sheet.add(field, rule, host, *places, *numbers)


def _labelled(place: Fact) -> str:
    """A bare number takes its column's name where that is "Volume"."""
    named = f"{place.evidence[0].surface} {place.value}" if place.evidence else ""
    return named if place.value.isdecimal() and numbering_in(named).volume else place.value


def _location(sheet: Worksheet, texts: list[str]) -> str:
    """As "Vol. 3, n. 18 (2015), p. 45-72"; wording that holds none of these is left as it is."""
    description, text = sheet.description, " ; ".join(texts)
    found = numbering_in(text)
    bare = (match[1] for part in texts if (match := re.fullmatch(r"(\d{1,3})(?: ?[(,].*)?", part)))
    numbering = Numbering(found.volume, found.issue or next(bare, None), "").written(sheet.language)
    spans = _PAGES.findall(f"{found.rest} ; {description.value(Element.EXTENT)}")
    pages = next(
        (phrase("pages", sheet.language, "-".join(span)) for span in spans if not YEAR.fullmatch(span[0])), ""
    )
    year = "".join(YEAR.findall(f"{found.rest} {description.value(Element.DATE)}")[:1])
    if not (numbering or pages):
        return text or year
    dated = f"{numbering} ({year})" if numbering and year else numbering or year
    whole = ", ".join(filter(None, [dated, pages]))
    return whole[:1].upper() + whole[1:]
