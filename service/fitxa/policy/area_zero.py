"""ISBD area 0, as far as the kind of material tells it."""

from fitxa.materials import Material
from fitxa.policy.terms import term

# Content form by leader/06, and media type by material.
_CONTENT = {
    "j": "music",
    "i": "speech",
    "c": "score",
    "d": "score",
    "m": "program",
    "g": "moving-image",
    "k": "still-image",
    "e": "map",
    "f": "map",
}
_MEDIA = {
    Material.SOUND: "audio",
    Material.COMPUTER: "electronic",
    Material.VIDEO: "video",
    Material.MICROFORM: "microform",
}


def content_form(record_type: str, language: str) -> str:
    return term(f"content-{_CONTENT.get(record_type, 'text')}", language)


def media_type(material: Material, language: str) -> str:
    return term(f"media-{_MEDIA.get(material, 'unmediated')}", language)
