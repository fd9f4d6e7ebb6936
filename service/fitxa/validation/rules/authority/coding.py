"""The leader, the 008 and the 040."""

from collections.abc import Iterator

from pymarc import Field

from fitxa.authorities.conventions import conventions, fixed_codes
from fitxa.marc.fields import data_field
from fitxa.validation import rule as registry
from fitxa.validation.fixes import ReplaceField, SetPositions
from fitxa.validation.rule import Fault, error, info, warning
from fitxa.validation.rules.authority.common import block, heading_of, indexed, is_own, is_series, rule
from fitxa.validation.view import RecordView


@registry.rule("authority-other-agency", profile="eips", cites="authorities:T040", kind="authority")
def other_agency(record: RecordView) -> Iterator[Fault]:
    """Another agency's authority record is checked against the format alone."""
    if not is_own(record):
        yield info("040")


@rule("authority-leader", cites="authorities:GOIBURUA (EE)")
def leader(record: RecordView) -> Iterator[Fault]:
    """Leader/17 is `n`."""
    if record.leader[17:18] == "o":
        yield warning("LDR", "/17", fix=SetPositions(17, "n"))


@rule("authority-fixed-code", cites="authorities:T008", tags=["008"])
def fixed_code(record: RecordView, field: Field) -> Iterator[Fault]:
    """The 008 has the codes of the manual's table for its kind of heading; a $z needs 008/06 `d`."""
    heading = heading_of(record)
    if not record.fixed or heading is None or field is not record.first("008"):
        return
    for at, codes in sorted(fixed_codes(heading, is_series=is_series(record)).items()):
        if record.fixed[at] not in codes:
            # Whether a series is numbered, the record does not say.
            fix = None if at == 13 and len(codes) > 1 else SetPositions(at, codes[0])
            shown = ", ".join(codes.replace(" ", "#"))
            yield error(field, f"/{at:02}", fix=fix, position=f"{at:02}", codes=shown, heading=heading.tag)


@rule("authority-catalogue-language", cites="authorities:T008", tags=["008"])
def catalogue_language(record: RecordView, field: Field) -> Iterator[Fault]:
    """008/08 is `a`, `s` or `v` as 040 $b is `baqspa`, `spa` or `baq`."""
    expected = conventions().languages.get(record.cataloguing_language)
    if expected and record.fixed and record.fixed[8] != expected and field is record.first("008"):
        language = record.cataloguing_language
        yield error(field, "/08", fix=SetPositions(8, expected), expected=expected, language=language)


@rule("authority-references-code", cites="authorities:T008", tags=["008"])
def references_code(record: RecordView, field: Field) -> Iterator[Fault]:
    """008/29 is `a` in a record with a 4XX or 5XX, and `n` in one without."""
    expected = "a" if block(record, "45") else "n"
    if record.fixed and record.fixed[29] != expected and field is record.first("008"):
        yield error(field, "/29", fix=SetPositions(29, expected), expected=expected)


@rule("authority-status", cites="authorities:T008", tags=["008"])
def status(record: RecordView, field: Field) -> Iterator[Fault]:
    """008/33 is `c`, provisional, until the Library Service sets `a`."""
    if not record.fixed or field is not record.first("008"):
        return
    if record.fixed[33] not in "ac":
        yield error(field, "/33", fix=SetPositions(33, "c"))
    elif record.fixed[33] == "a" and not _is_reviewed(record):
        yield warning(field, "/33", variant="unreviewed")


def _is_reviewed(record: RecordView) -> bool:
    return any(agency.strip().startswith("ELS") for agency in record.values("040", "acd"))


@rule("authority-service-only", cites="authorities:T155", tags=["155", "18X"])
def service_only(record: RecordView, field: Field) -> Iterator[Fault]:
    """Only the Library Service creates genre terms and subdivisions."""
    if record.values("040", "a") and not _is_reviewed(record):
        yield warning(field)


@rule("authority-cataloguing-source", cites="authorities:T040")
def cataloguing_source(record: RecordView) -> Iterator[Fault]:
    """The 040 has the library in $a and again in $c, and `baqspa`, `spa` or `baq` in $b."""
    field = record.first("040")
    if field is None:
        yield error("040", variant="missing")
        return
    if record.cataloguing_language not in conventions().languages:
        yield error(field, "$b", variant="language")
    agency, transcribers = field.get("a", "").strip(), indexed(field, "c")
    if not agency:
        yield info(field, "$a", variant="agency")
    elif not transcribers:
        pairs = sorted([*field.subfields, ("c", agency)], key=lambda pair: pair[0] not in "abc")
        yield error(field, "$c", fix=ReplaceField(data_field("040", "##", *pairs)), agency=agency)
    elif transcribers[0][1].strip() != agency:
        # The other code is a library that changed the record, which is what $d is for.
        other = transcribers[0][1]
        pairs = [(code, agency if code == "c" else value) for code, value in field.subfields]
        moved = data_field("040", "##", *pairs, ("d", "" if other in field.get_subfields("d") else other))
        yield error(field, "$c", fix=ReplaceField(moved), agency=agency)
