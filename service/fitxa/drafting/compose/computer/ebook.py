"""A digital book, which the network's manual catalogues as a book on an electronic carrier."""

from fitxa.description import Description, Element, Role
from fitxa.drafting.compose import book
from fitxa.drafting.compose.computer.carrier import add_physical_description, medium_of
from fitxa.drafting.compose.computer.kind import Kind
from fitxa.drafting.compose.computer.links import add_links
from fitxa.drafting.worksheet import Worksheet
from fitxa.policy.clues import says

_TEXT = Kind({}, None, {}, "d")
_FORM = 23


def is_ebook(description: Description) -> bool:
    """It is called one, or it is online, has an ISBN and an author, and nothing speaks of a program."""
    clues = description.clues(Element.GENRE, Element.CARRIER, Element.EXTENT)
    if any(says("computer.e-book", fact.value) for fact in clues):
        return True
    is_written = bool(description.first(Element.ISBN) and description.credited(Role.AUTHOR))
    is_program = description.first(Element.PLATFORM, Element.REQUIREMENTS, Element.PLAYERS, Element.GENRE)
    return is_written and not is_program and any(says("computer.remote", fact.value) for fact in clues)


def compose_ebook(sheet: Worksheet) -> None:
    book.compose(sheet)
    sheet.entries = [entry for entry in sheet.entries if entry.field.tag != "300"]
    medium = medium_of(sheet.description, _TEXT)
    # With no carrier named, an e-book is a download.
    medium = None if medium and medium.fact.doubt else medium
    fixed = sheet.fields("008")[0]
    data = fixed.data or ""
    fixed.data = data[:_FORM] + ("q" if medium else "o") + data[_FORM + 1 :]
    add_physical_description(sheet, _TEXT, medium)
    add_links(sheet, is_remote=medium is None)
