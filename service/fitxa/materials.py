"""The kinds of material, one for each chapter of the Spanish rules that Fitxa drafts."""

from enum import StrEnum

from pymarc import Record


class Material(StrEnum):
    BOOK = "book"
    SOUND = "sound"
    COMPUTER = "computer"
    VIDEO = "video"
    SCORE = "score"
    MAP = "map"
    SERIAL = "serial"
    GRAPHIC = "graphic"
    MANUSCRIPT = "manuscript"
    MICROFORM = "microform"
    COMPONENT = "component"


_BY_RECORD_TYPE = {
    code: material
    for codes, material in (
        ("ij", Material.SOUND),
        ("m", Material.COMPUTER),
        ("g", Material.VIDEO),
        ("cd", Material.SCORE),
        ("ef", Material.MAP),
        ("k", Material.GRAPHIC),
        ("t", Material.MANUSCRIPT),
    )
    for code in codes
}


def material_of(record: Record) -> Material | None:
    """What a record describes, by its leader and 007; None for authorities, holdings, kits and objects."""
    kind, level = list(str(record.leader)[6:8].ljust(2))
    if kind != "a":
        return _BY_RECORD_TYPE.get(kind)
    if level in "si":
        return Material.SERIAL
    if level in "ab":
        return Material.COMPONENT
    if any((field.data or "").startswith("h") for field in record.get_fields("007")):
        return Material.MICROFORM
    return Material.BOOK
