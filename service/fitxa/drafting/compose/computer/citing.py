"""Which rule a field cites."""

from fitxa.drafting.worksheet import Worksheet


def cited(sheet: Worksheet, tag: str, otherwise: str = "") -> str:
    """The network's manual for a library in it; for any other, `otherwise` or the MARC format."""
    return f"computer:T{tag}" if sheet.profile.values.network_fields else otherwise or f"marc21:{tag}"
