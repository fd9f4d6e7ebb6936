"""A record against the library's own catalogue. These rules rest until one is loaded."""

from collections.abc import Iterator

from fitxa.catalogue.headings import CONTROLLED_TAGS, Heading
from fitxa.marc.fields import control_value
from fitxa.policy.links import authority_links
from fitxa.validation.fixes import ReplaceField
from fitxa.validation.rule import Fault, info, rule, warning
from fitxa.validation.view import RecordView


@rule("authorised-heading", profile="marc21", cites="authorities:Autoritateak kapturatzea")
def authorised_heading(record: RecordView) -> Iterator[Fault]:
    """Names, series and subjects take the form that the library's catalogue gives them."""
    if record.catalogue is None:
        return
    for field in record.fields(*CONTROLLED_TAGS):
        marked = authority_links().marked_language(field) if record.profile.values.network_fields else None
        given = Heading.of(field)
        found = record.catalogue.resolve(given, marked or record.cataloguing_language)
        if found is None or given in (found.heading, *found.candidates):
            continue
        if found.heading is None:
            yield info(
                field, variant="homonyms", candidates="; ".join(other.text for other in found.candidates)
            )
        elif found.authorised:
            yield warning(field, expected=found.heading.text, fix=ReplaceField(found.heading.field(field)))
        else:
            yield info(field, variant="in-use", expected=found.heading.text)


@rule("duplicate-record", profile="marc21", cites="computer:T250")
def duplicate_record(record: RecordView) -> Iterator[Fault]:
    """The library's catalogue has no other record of the same edition."""
    if record.catalogue is None:
        return
    own = control_value(record.record, "001").strip()
    for found in record.catalogue.duplicates(record.record, withheld=[record.record]):
        if found.likeness == "same" and not (own and found.hit.control_number == own):
            yield warning("245", number=found.hit.control_number, label=found.hit.label)
