"""Short names for MARC fields, subfields, fixed positions and their codes, in en, es, eu and ca.

Only what is commonly used has a name; the rest gets an empty string.
"""

from functools import cache
from itertools import product

from fitxa.errors import KnowledgeError
from fitxa.policy.data import load_lines
from fitxa.policy.marc21 import FILL, FormatName, Position

LANGUAGES = ("en", "es", "eu", "ca")
# Elements whose letters and digits do not have their usual meanings.
_OWN_MEANINGS = frozenset(
    "status type level encoding-level authority-level category illustrations contents whole-contents regularity"  # noqa: SIM905
    " serial-type entry-convention cloud-cover spoken-text visual-type medium mount size base-material"
    " map-carrier carrier colour-process thesaurus entry-map".split()
)


@cache
def _labels(name: str) -> dict[str, dict[str, str]]:
    found = {}
    for line in load_lines(f"marc21/labels/{name}.txt"):
        key, *texts = (cell.strip() for cell in line.split("|"))
        if len(texts) != len(LANGUAGES):
            raise KnowledgeError(f"marc21/labels/{name}.txt: {key} needs a label in {', '.join(LANGUAGES)}")
        found[key] = dict(zip(LANGUAGES, texts, strict=True))
    return found


def _first(name: str, keys: list[str], language: str) -> str:
    labels = _labels(name)
    return next((labels[key].get(language, labels[key]["en"]) for key in keys if key in labels), "")


def field_label(tag: str, language: str, code: str = "", format_name: FormatName = "bibliographic") -> str:
    """The name of a field or, with `code`, of one of its subfields."""
    masks = sorted(
        map("".join, product(*((digit, "X") for digit in tag[:3]))), key=lambda mask: mask.count("X")
    )
    # Only these endings stand for one kind of name in every block; a 300 or a 500 is no person.
    if tag[0] not in ("14578" if format_name == "authority" else "1678"):
        masks = [mask for mask in masks if mask[0] != "X" or mask == "XXX"]
    keys = [mask + code for mask in masks]
    if format_name == "authority":
        shared = [key for key in keys if key[0] in "0LX9" or key.startswith("856")]
        keys = [f"A{key}" for key in keys] + shared
    return _first("fields", keys, language)


def position_label(position: Position, language: str) -> str:
    return _first("positions", [position.element], language)


def code_label(position: Position, code: str, language: str) -> str:
    """The meaning of a code (a blank is `" "`) in an element of a fixed field."""
    key = "fill" if code.startswith(FILL) else code.replace(" ", "#")
    common = key in ("fill", "#") or position.element not in _OWN_MEANINGS
    return _first(
        "positions", [f"{position.element} {key}", *([f"common {key}"] if common else [])], language
    )
