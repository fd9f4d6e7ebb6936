"""The record as a whole: which fields it must have, and which it may have only once."""

from collections.abc import Iterator

from pymarc import Field

from fitxa.marc.fields import MAIN_ENTRY_TAGS, copy_field, data_field
from fitxa.policy.marc21 import is_local
from fitxa.validation.fixes import AddField, Fix, RemoveField, ReplaceField, Together
from fitxa.validation.rule import Fault, error, info, rule, warning
from fitxa.validation.view import RecordView


@rule("other-format", profile="marc21", cites="marc21:LDR", kind="other")
def other_format(record: RecordView) -> Iterator[Fault]:
    """Holdings, classification and community information records pass through unchecked, with a note."""
    yield info("LDR", "/06")


@rule("other-rules", profile="marc21", cites="marc21:040")
def other_rules(record: RecordView) -> Iterator[Fault]:
    """A record that declares RDA in 040 $e gets the format checks only, and a note that says so."""
    if record.declares_other_rules and (record.profile.follows("rc") or record.profile.follows("isbd")):
        yield info(record.by_tag["040"][0], "$e", profile=record.profile.name)


@rule("required-field", profile="marc21", cites="marc21:TAG", kind="any")
def required_field(record: RecordView) -> Iterator[Fault]:
    """Every record has an 008; a bibliographic one has a 245, and an authority one a 1XX."""
    if "008" not in record.by_tag:
        yield error("008")
    if not record.is_authority and "245" not in record.by_tag:
        yield error("245")
    if record.is_authority and not _headings(record):
        yield error("1XX")


@rule("one-main-entry", profile="marc21", cites="marc21:1XX", kind="any")
def one_main_entry(record: RecordView) -> Iterator[Fault]:
    """A record has at most one kind of 1XX."""
    tags = _headings(record)
    for tag in tags[1:]:
        yield error(record.by_tag[tag][0], first=tags[0])


def _headings(record: RecordView) -> list[str]:
    if record.is_authority:
        return [tag for tag in record.by_tag if tag[0] == "1" and tag in record.format.fields]
    return [tag for tag in MAIN_ENTRY_TAGS if tag in record.by_tag]


@rule("repeated-field", profile="marc21", cites="marc21:TAG", kind="any")
def repeated_field(record: RecordView) -> Iterator[Fault]:
    """A field that is not repeatable occurs once, and no field is an exact copy of another."""
    for tag, fields in record.by_tag.items():
        if len(fields) < 2 or (definition := record.format.fields.get(tag)) is None:
            continue
        seen: set[tuple[object, ...]] = set()
        for field in fields:
            content = (field.data, field.indicators, *field.subfields)
            if content not in seen:
                if seen and not definition.repeatable:
                    yield error(field)
            elif not definition.repeatable:
                yield error(field, variant="copy", fix=RemoveField())
            # A bilingual authority record gives each note twice, and the two may read alike.
            elif not record.is_authority and not "841" <= tag <= "878":
                yield warning(field, variant="copy", fix=RemoveField())
            seen.add(content)


@rule("undefined-field", profile="marc21", cites="marc21:TAG", tags=["XXX"], kind="any", by_shape=True)
def undefined_field(record: RecordView, field: Field) -> Iterator[Fault]:
    """Every tag is defined by the format, or is local (any tag with a 9, such as 9XX and 59X)."""
    if field.tag in record.format.fields:
        return
    if not field.tag.isdigit():
        yield warning(field, variant="letters")
    elif not is_local(field.tag):
        yield error(field)


@rule("obsolete-field", profile="marc21", cites="marc21:TAG", tags=["XXX"], by_shape=True)
def obsolete_field(record: RecordView, field: Field) -> Iterator[Fault]:
    """No field is obsolete. A 440 becomes a 490 and an 830, and a 503 a general note."""
    definition = record.format.fields.get(field.tag)
    if definition is None or not definition.obsolete:
        return
    if field.tag == "440":
        yield warning(field, variant="series", fix=_traced_series(field))
    elif field.tag == "503":
        yield warning(field, fix=ReplaceField(data_field("500", "##", *field.subfields)))
    else:
        yield warning(field)


def _traced_series(series: Field) -> Fix | None:
    # Joining a part's number and name into 490 $a, or moving a link, takes a cataloguer.
    if "a" not in series or any(code not in "avx" for code, _ in series.subfields):
        return None
    tracing = copy_field(series)
    tracing.tag = "830"
    return Together(ReplaceField(data_field("490", "1#", *series.subfields)), AddField(tracing))
