"""The form that a name takes as a heading."""

from functools import lru_cache

from fitxa.authorities.bodies import body_form
from fitxa.authorities.customs import HINTED, STATED
from fitxa.authorities.form import Form
from fitxa.authorities.meetings import conference_form, parse_conference
from fitxa.authorities.persons import direct_order, person_form
from fitxa.description import NameKind
from fitxa.limits import NAME_CHARACTERS

__all__ = ["Form", "conference_form", "direct_order", "name_form"]


@lru_cache(maxsize=20_000)
def name_form(
    name: str,
    kind: NameKind = "person",
    language: str = "",
    cataloguing_language: str = "spa",
    *,
    stated: bool = False,
) -> Form:
    """The heading for a name in either order.

    `language` is a MARC code: a hint, such as the item's, unless it is `stated` to be the bearer's own.
    """
    if len(name) > NAME_CHARACTERS or not any(map(str.isalnum, name)):
        return Form(kind, "0" if kind == "person" else "2", (("a", name),), "rc:15.1.2Bf", guess=True)
    if kind == "person":
        return person_form(name, language, cataloguing_language, STATED if stated else HINTED)
    return (body_form if kind == "corporate" else parse_conference)(name, cataloguing_language)
