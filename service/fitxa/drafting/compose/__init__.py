"""A first record from a description, by the profile's rules and without a model.

Each material's module puts the areas together; the modules named after an area serve them all.
"""

from importlib import import_module

from fitxa.drafting.compose.coded import add_area_zero, add_cataloguing_source
from fitxa.drafting.worksheet import Worksheet
from fitxa.materials import Material


def compose(sheet: Worksheet) -> None:
    name = sheet.material if sheet.material in (Material.BOOK, Material.SOUND, Material.COMPUTER) else "other"
    # Loaded by name, so that a book does not wait for the other materials' vocabularies.
    import_module(f"{__name__}.{name}").compose(sheet)
    add_cataloguing_source(sheet)
    if sheet.profile.values.area_zero:
        add_area_zero(sheet)
