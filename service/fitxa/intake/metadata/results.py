"""What a reader gives for each row, product or record."""

from collections.abc import Callable
from typing import ParamSpec

from fitxa.description import Description
from fitxa.errors import InputError
from fitxa.findings import Failure
from fitxa.intake.items import Item

Result = Item | Failure
P = ParamSpec("P")


def attempt(describe: Callable[P, Description | Item], *args: P.args, **kwargs: P.kwargs) -> Result:
    """The item, or its failure, so that one bad row does not stop the rest."""
    try:
        found = describe(*args, **kwargs)
    except InputError as error:
        return Failure.of(error)
    return found if isinstance(found, Item) else Item(found.source, metadata=found)
