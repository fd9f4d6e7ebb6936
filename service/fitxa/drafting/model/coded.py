"""Keeping the 008 true to fields that a model has changed."""

import re
from collections.abc import Sequence

from pymarc import Field

from fitxa.description import Description, Element
from fitxa.drafting.compose.publication import country_code
from fitxa.materials import Material

_YEAR = re.compile(r"(?<!\d)\d{4}(?!\d)")
_LENGTH = 40


def recoded(
    fixed: str, before: Sequence[Field], after: Sequence[Field], material: Material | None, language: str = ""
) -> str:
    """The 008 with its date, country, language and illustrations following what changed, and no more."""
    if len(fixed) != _LENGTH:
        return fixed

    def changed(tags: tuple[str, ...], codes: str) -> str:
        old, new = (_first(fields, tags, codes) for fields in (before, after))
        return new if new != old else ""

    def put(start: int, value: str) -> str:
        return fixed[:start] + value + fixed[start + len(value) :]

    years = _YEAR.findall(changed(("260", "264"), "c"))
    if len(years) == 1 and material is not Material.SERIAL:
        # A reissue or a copyright keeps its second date.
        fixed = put(7, years[0]) if fixed[6] in "prt" else put(6, f"s{years[0]}    ")
    if place := changed(("260", "264"), "a"):
        where = Description("")
        where.add(Element.PLACE, place.strip("[] :;"))
        country, _ = country_code(where)
        fixed = fixed if country == "xx" else put(15, country.ljust(3))
    if material is Material.BOOK and changed(("300",), "b") and not fixed[18:22].strip():
        fixed = put(18, "a")
    language = changed(("041",), "ad") or language
    return put(35, language) if re.fullmatch("[a-z]{3}", language) else fixed


def _first(fields: Sequence[Field], tags: tuple[str, ...], codes: str) -> str:
    return next((value for field in fields if field.tag in tags for value in field.get_subfields(*codes)), "")
