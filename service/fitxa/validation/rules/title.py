"""The title statement."""

from collections.abc import Iterator

from pymarc import Field

from fitxa.validation.fixes import SetIndicator
from fitxa.validation.rule import Fault, error, rule
from fitxa.validation.view import RecordView


@rule("title-added-entry", profile="marc21", tags=["245"], cites="sound:T245")
def title_added_entry(record: RecordView, title: Field) -> Iterator[Fault]:
    """The first indicator is 1 only when the record has a main entry."""
    if title.indicator1 == "1" and record.main_entry is None:
        yield error(title, "ind1", expected="0", fix=SetIndicator(1, "0"))
