"""Another library's record, adapted to the profile. Everything that is changed or dropped is told."""

from fitxa.drafting.adapt.foreign import adapt_control_fields, adapt_subjects, drop_foreign
from fitxa.drafting.adapt.item import prefer_item
from fitxa.drafting.adapt.rda import convert_rda
from fitxa.drafting.adapt.source import SourceRecord
from fitxa.drafting.adapt.wording import reword
from fitxa.drafting.worksheet import Worksheet

__all__ = ["adapt"]


def adapt(sheet: Worksheet) -> None:
    """Fill the worksheet from `sheet.description.record`, which is left as it is."""
    source = SourceRecord(sheet)
    drop_foreign(source)
    if source.converts:
        convert_rda(source)
        reword(source)
    if sheet.profile.values.network_fields and not source.is_ours:
        adapt_subjects(source)
    adapt_control_fields(source)
    prefer_item(source)
    source.report()
