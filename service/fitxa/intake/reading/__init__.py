"""From an item's lines to its facts. Each material's module says where to look; the others serve them all."""

from importlib import import_module

from fitxa.description import Description, Element
from fitxa.intake.pages import NOTES, Page
from fitxa.intake.reading.numbers import read_numbers
from fitxa.intake.reading.reading import KnownName, Reading
from fitxa.materials import Material


def read_pages(
    source: str, pages: list[Page], material: Material, known: KnownName | None = None
) -> Description:
    description = Description(source, material)
    description.text = [line.evidence for page in pages for line in page.lines]
    description.text += [code for page in pages for code in page.barcodes]
    reading = Reading(description, pages, known) if known else Reading(description, pages)
    for page in reading.surfaces(NOTES):
        for line in page.lines:
            description.add(Element.REMARK, line.text, line.evidence)
    read_numbers(reading)
    name = material if material in (Material.BOOK, Material.SOUND, Material.COMPUTER) else "other"
    # Loaded by name, so that a book does not wait for the other materials' vocabularies.
    import_module(f"{__name__}.{name}").read(reading)
    return description
