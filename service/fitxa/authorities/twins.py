"""A heading in the other language of cataloguing, where the rules alone give it."""

import re

from pymarc import Field, Subfield

from fitxa.authorities.bodies import organ_name
from fitxa.authorities.conventions import SUBDIVISIONS, conventions
from fitxa.authorities.dignities import dignitary_form
from fitxa.authorities.meetings import ordinal_text, seat
from fitxa.authorities.persons import dates_in
from fitxa.authorities.places import qualified_name, toponym
from fitxa.language.numerals import ordinal_value
from fitxa.marc.fields import copy_field


def translated(heading: Field, language: str) -> Field | None:
    """The 1XX in this language; None for a topic or subdivision, which only a cataloguer can translate."""
    if heading.tag == "150" or any(code in heading for code in SUBDIVISIONS):
        return None
    if heading.tag == "151" and not toponym(heading["a"].partition(" (")[0]):
        return None
    twin = copy_field(heading)
    twin.subfields = [
        Subfield(code, _value(heading, code, value, language)) for code, value in heading.subfields
    ]
    if heading.tag == "100" and "c" in heading:
        name = " ".join(heading.get_subfields("a", "b"))
        if form := dignitary_form(name, heading["c"].split(", "), language):
            rest = [subfield for subfield in twin.subfields if subfield.code not in "abc"]
            twin.subfields = [Subfield(code, value) for code, value in form.subfields if value] + rest
    return twin


def _value(heading: Field, code: str, value: str, language: str) -> str:
    is_government = heading.tag == "110" and heading.indicator1 == "1"
    if code == "l":
        names = {name: pair[language == "baq"] for pair in conventions().language_names for name in pair}
        return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), value)
    if heading.tag == "100":
        return dates_in(value, language) if code == "d" else value
    if code == "a" and heading.tag in ("110", "151"):
        return qualified_name(value, language, is_place=is_government or heading.tag == "151")
    if code == "b" and is_government:
        return organ_name(qualified_name(value, language, is_place=False), toponym(heading["a"]), language)
    if heading.tag in ("110", "111") and "t" not in heading:
        if code == "n" and (number := ordinal_value(value)):
            return ordinal_text(number, heading.get_subfields("a", "b")[-1], language)
        if code == "c":
            return seat(value, "", language)
    return value
