"""What belongs to the other library: its control numbers, local fields, subjects and 040."""

from pymarc import Indicators

from fitxa.drafting.adapt.source import SourceRecord, adapting, without
from fitxa.drafting.compose.coded import add_cataloguing_source
from fitxa.language.detect import detect_language
from fitxa.marc.fields import control_field, data_field
from fitxa.policy.links import authority_links
from fitxa.policy.marc21 import is_local


def drop_foreign(source: SourceRecord) -> None:
    sheet = source.sheet
    source.drop(source.entries(*adapting().foreign))
    if source.is_ours:
        return
    # $5 marks a field as true of one library's copy.
    source.drop(
        entry
        for entry in sheet.entries
        if not entry.field.tag.isdigit() or is_local(entry.field.tag) or entry.field.get("5")
    )
    if sheet.profile.values.network_fields:
        source.drop(source.entries(*adapting().outside_network))
        for entry in source.entries("017"):
            without(entry.field, "b")
    for entry in sheet.entries:
        if not entry.field.control_field:
            # Links to the other catalogue's authorities and records.
            without(
                entry.field, "0189" + ("w" if entry.field.tag[0] in "78" and entry.field.tag != "856" else "")
            )
    if source.language and source.language != sheet.language:
        for entry in source.entries("5XX"):
            entry.doubt = None if entry.field.tag in ("505", "520") else "doubt.copy-language"


def adapt_subjects(source: SourceRecord) -> None:
    """Spanish and Basque subjects get the network's indicator. Of the rest, only names and titles are of use."""
    dropped, indicators = [], authority_links().language_indicators
    for entry in source.entries("6XX"):
        field = entry.field
        language = source.language or detect_language(field.value(), {}).code
        if field.indicator2 not in ("4", "7", " ") or language not in indicators:
            if field.tag > "630":
                dropped.append(entry)
                continue
            without(field, "vxyz")
            language = source.sheet.language
        without(field, "2")
        field.indicators = Indicators(field.indicator1, indicators.get(language, indicators["spa"]))
        entry.doubt = "doubt.subject-unverified"
    source.drop(dropped)


def adapt_control_fields(source: SourceRecord) -> None:
    sheet, leader = source.sheet, source.leader
    # OCLC's letters for the encoding level are not MARC's.
    level = leader[17] if leader[17] in " 1234578uz" else " "
    sheet.leader = f"00000n{leader[6:8]} a2200000{level}c{leader[19] if leader[19] in 'abc' else ' '}4500"
    for entry in source.entries("008"):
        data = entry.field.data or ""
        if len(data) == 40 and not source.is_ours:
            entry.field = control_field(
                "008", f"{sheet.today:%y%m%d}{data[6:39]}{sheet.profile.values.cataloguing_source}"
            )
    _adapt_cataloguing_source(source)


def _adapt_cataloguing_source(source: SourceRecord) -> None:
    """The network signs the record as its own; elsewhere the first agency stays, and this one is added in $d."""
    sheet = source.sheet
    given = source.entries("040")
    add_cataloguing_source(sheet)
    if not given:
        return
    own, field = sheet.entries.pop(), given[0].field
    source.drop(given[1:])
    if sheet.profile.values.transcribing_agency and not source.is_ours:
        given[0].field, given[0].rule, given[0].doubt = own.field, own.rule, own.doubt
        return
    editors = field.get_subfields("d")
    conventions = field.get_subfields("e") if not source.converts else []
    given[0].field = data_field(
        "040",
        "##",
        ("a", field.get("a") or sheet.agency),
        ("b", sheet.language),
        *(("e", code) for code in conventions),
        ("c", field.get("c") or own.field.get("c")),
        *(("d", code) for code in editors),
        ("d", None if source.is_ours else sheet.agency),
    )
