import json
from datetime import date

import pytest

from fitxa.authorities.headings import form_heading
from fitxa.authorities.records import authority_records
from fitxa.marc import field_from_line, from_lines, to_lines
from fitxa.resources import CASES
from tests.validation.records import SOUND, record, validator

TODAY = date(2024, 3, 1)


def made(line, source=None, twin=None, **options):
    twin = field_from_line(twin) if twin else None
    records = authority_records(
        field_from_line(line), source or record(), "B0001", TODAY, twin=twin, **options
    )
    assert faults(records) == []
    return [to_lines(authority)[1:] for authority in records]


def faults(records):
    findings = (finding for authority in records for finding in validator("eips").check(authority))
    return [(finding.rule, finding.before) for finding in findings if finding.severity != "info"]


def tagged(lines, digit):
    return [line for line in lines if line[0] == digit]


def test_a_person_has_one_record_for_both_languages():
    assert made("700 1# $aArrieta-Soto, Nerea$d1970-$etrad.$4trl", surface="title_page") == [
        [
            "008 240301nnaadznnaabn##########|a#aac#####c",
            "040 ## $aB0001$bbaqspa$cB0001",
            "100 1# $aArrieta-Soto, Nerea$d1970-",
            "400 1# $aArrieta Soto, Nerea$d1970-",
            "670 ## $aMareas vivas, 2019$bport. (Nerea Arrieta-Soto)",
            "670 ## $aMareas vivas, 2019$bat. (Nerea Arrieta-Soto)",
        ]
    ]


@pytest.mark.parametrize(
    ("heading", "references"),
    [
        ("1# $aDu Bois, Anne", ["400 1# $aBois, Anne du"]),
        ("1# $aPuig i Serra, Pau", ["400 1# $aPuig Serra, Pau"]),
        ("1# $aMiguel Soto, Ana", ["400 1# $aSoto, Ana Miguel"]),
        ("0# $aPedro de Alcalá", ["400 1# $aAlcalá, Pedro de"]),
        ("0# $aJón Pálsson", ["400 1# $aPálsson, Jón"]),
        ("1# $aHøst, Åse", ["400 1# $aHøst, Åse"]),
        ("1# $aRivas, Ángel de Saavedra$cDuque de", ["400 1# $aSaavedra, Ángel de$cDuque de Rivas"]),
        ("1# $aArrieta, Nerea", []),
    ],
)
def test_personal_references(heading, references):
    [lines] = made(f"100 {heading}")
    assert tagged(lines, "4") == references


def test_a_band_has_its_references_and_its_note():
    source = record("245 10 $aMarea", base=SOUND)
    [lines] = made("110 2# $aLos Fareros", source, surface="label")
    assert tagged(lines, "4") == ["410 2# $aFareros", "410 2# $aFareros, Los"]
    assert lines[-2:] == ["678 ## $aGrupo musical", "678 ## $aMusika taldea"]
    assert not any(line.startswith("678") for line in made("110 2# $aLos Fareros")[0])


@pytest.mark.parametrize(
    ("spanish", "basque"),
    [
        ("111 2# $aJornadas de Faros$n4ª$d2011$cBilbao", "111 2# $aJornadas de Faros$n4.a$d2011$cBilbo"),
        ("110 1# $aVitoria$bAyuntamiento", "110 1# $aGasteiz$bUdala"),
        ("100 0# $aCarlos$bIII$cRey de Navarra", "100 0# $aKarlos$bIII.a$cNafarroako Erregea"),
        ("100 1# $aSoto, Pedro$dm. 1640", "100 1# $aSoto, Pedro$dh. 1640"),
    ],
)
def test_twins_link_to_each_other(spanish, basque):
    own, other = made(spanish)
    assert (own[0][12], own[1], own[2]) == ("s", "040 ## $aB0001$bspa$cB0001", spanish)
    assert (other[0][12], other[1], other[2]) == ("v", "040 ## $aB0001$bbaq$cB0001", basque)
    assert own[-1] == f"7{basque[1:5]}4{basque[6:]}"
    assert other[-1] == f"7{spanish[1:5]}1{spanish[6:]}"


def test_subjects_are_twinned_but_never_translated():
    basque, spanish = made("650 #4 $aItsasargiak$zBizkaia", twin="650 #1 $aFaros$zBizkaia")
    assert basque[0][10:21] == "dnvadznnbab"
    assert (basque[2], basque[-1]) == ("150 #4 $aItsasargiak$zBizkaia", "750 #1 $aFaros$zBizkaia")
    assert spanish[2] == "150 #1 $aFaros$zBizkaia"
    [alone] = made("650 #1 $aFaros")
    assert tagged(alone, "7") == []
    assert len(made("650 #7 $aSurf")) == 2
    assert made("655 #1 $aRock") == []


def test_a_series_has_its_treatment():
    [lines] = made("830 #3 $aEl faro$v12")
    assert lines[0][16:21] == "aaaaa"
    assert lines[2:7] == [
        "130 #3 $aEl faro",
        "643 ## $aBilbao$bKaia",
        "644 ## $af",
        "645 ## $at",
        "646 ## $as",
    ]


def test_a_common_series_title_takes_its_publisher():
    assert form_heading("Colección: Teatro", "series", publisher="Bilbao : Kaia").heading == "Teatro (Kaia)"


def test_every_heading_of_the_open_cases_gives_sound_records():
    records = []
    for name in ("drafts.jsonl", "drafts-tuning.jsonl"):
        for text in (CASES / name).read_text().splitlines():
            source = from_lines(json.loads(text)["record"])
            for field in source.fields:
                if field.tag[0] in "1678":
                    records += authority_records(field, source, "B0001", TODAY, surface="front")
    for text in (CASES / "headings.jsonl").read_text().splitlines():
        records += form_heading(json.loads(text)["name"], record=True).records
    assert len(records) > 100
    assert faults(records) == []
