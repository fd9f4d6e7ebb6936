"""The materials that rest on the Spanish rules alone, one module each."""

from importlib import import_module

from fitxa.drafting.worksheet import Worksheet


def compose(sheet: Worksheet) -> None:
    import_module(f"{__name__}.{sheet.material}").compose(sheet)
