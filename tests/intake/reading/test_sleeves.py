"""Sleeves, labels and spines."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fitxa import DraftOptions
from fitxa.materials import Material
from tests.drafts import draft_text, lines, only_draft

SOUND = DraftOptions(material=Material.SOUND)


def sleeve(front="LOS CORMORANES|Mar de fondo", notes="CD de un grupo de rock, en castellano.", **surfaces):
    return draft_text(options=SOUND, front=front, notes=notes, **surfaces)


@pytest.mark.parametrize(
    "back",
    [
        "1. Galerna 3:10|2. Bajamar 4:02|3. Faro 2:55",
        "01 GALERNA|02 BAJAMAR|03 FARO",
        "1 Galerna · 2 Bajamar · 3 Faro",
        "Cara A|A1 Galerna|A2 Bajamar|Cara B|B1 Faro",
        "Galerna • Bajamar • Faro|Diseño: Eva Prat",
        "Galerna|Bajamar|Faro|Reservados todos los derechos",
        "1. Galerna 3. Faro|2. Bajamar",
        "1/ Galerna|2/ Bajamar|3/ Faro",
        "LOS CORMORANES|Mar de fondo|Galerna|Bajamar|Faro",
    ],
)
def test_track_lists(back):
    assert lines(sleeve(back=back), "505") == ["505 00 $tGalerna$tBajamar$tFaro"]


def test_the_artist_is_told_from_the_title_in_either_order():
    for front in ("MAR DE FONDO|Los Cormoranes", "LOS CORMORANES|Mar de fondo"):
        result = sleeve(front, back="Los Cormoranes son:|Eva Prat, voz|Luis Mas, bajo")
        assert lines(result, "110", "245", "511", "700") == [
            "110 2# $aLos Cormoranes",
            "245 10 $aMar de fondo$hGrabación sonora$cLos Cormoranes",
            "511 1# $aEva Prat, voz ; Luis Mas, bajo",
        ]


def test_the_label_goes_with_the_number_and_the_publisher_in_the_imprint():
    back = "Boya es un sello de Música del Norte, S.A.|Uría 4, 33003 Oviedo|℗ 1998 © 1999|LC 01234"
    result = sleeve(back=back, spine="BY-204 LOS CORMORANES Mar de fondo")
    assert lines(result, "028", "260") == [
        "028 01 $aBY-204$bBoya",
        "260 ## $aOviedo$bMúsica del Norte$cp 1998",
    ]


def test_no_number_is_made_of_an_address_a_telephone_or_a_label_code():
    result = sleeve(back="Discos Boya, Apdo. 310, E-33003 Oviedo|Tel. 985 20 30 40|LC 01234|2 CD")
    assert not lines(result, "017", "024", "028")


def test_works_without_a_collective_title():
    front = "JOSEPH HAYDN|Sinfonía n. 88|FRANZ SCHUBERT|Sinfonía n. 5|Orquesta del Ebro"
    assert lines(sleeve(front, notes="CD"), "100", "245", "7") == [
        "100 1# $aHaydn, Joseph",
        "245 10 $aSinfonía n. 88$hGrabación sonora$cJoseph Haydn. Sinfonía n. 5 / Franz Schubert",
        "700 1# $aSchubert, Franz",
        "710 2# $aOrquesta del Ebro",
        "740 02 $aSinfonía n. 5",
    ]


def test_a_booklets_languages_are_not_the_sung_ones():
    result = sleeve(back="Folleto en inglés y francés")
    assert lines(result, "041", "546") == ["041 0# $dspa$geng$gfre", "546 ## $aFolleto en inglés y francés"]


def test_a_web_address_is_a_link_only_where_the_recording_is_online():
    assert not lines(sleeve(back="www.example.org"), "530", "856")
    assert len(lines(sleeve(back="Disponible en Internet: https://example.org/mar"), "530", "856")) == 2


PIECES = [
    "1.",
    "02 ",
    "CD 1",
    "Cara A:",
    " · ",
    " - ",
    "(",
    ")",
    ":",
    ",",
    "Mozart",
    "Ana Gil",
    "piano",
    "Sonata",
    "op. 3",
    "℗ 1999",
    "AB-12",
    "Edita",
    "Sello",
    "Grabado en",
    "Orquesta",
    "dirigida por",
    "3:10",
    "y",
    "=",
    ";",
    "|",
    "|",
]
TEXT = st.lists(
    st.sampled_from(PIECES) | st.text(st.characters(categories=["L", "N", "P"]), max_size=5), max_size=25
).map(" ".join)


@settings(max_examples=60)
@given(front=TEXT, back=TEXT, notes=TEXT)
def test_any_sleeve_gives_a_draft_whose_number_is_printed_on_it(front, back, notes):
    result = sleeve(f"{front}|x", back=f"{back}|x", notes=f"{notes} CD")
    printed = " ".join(evidence.text for field in result.fields for evidence in field.evidence)
    assert result.record["245"]["a"]
    assert all(field["a"] in printed for field in result.record.get_fields("028"))


def test_the_photographed_sleeve(shared):
    cases = map(json.loads, (shared / "gold" / "covers.jsonl").read_text().splitlines())
    case = next(case for case in cases if case["material"] == "sound")
    record = only_draft(shared / case["folder"]).record
    assert (record["245"]["a"], record["110"]["a"]) == (case["title"], case["main_entry"])
    assert (record["017"]["a"], record["028"]["a"]) == (case["also"]["017"], case["also"]["028"])
    assert len(record["505"].get_subfields("t")) == case["also"]["tracks"]


def test_an_unnumbered_list_may_open_with_the_title_track():
    assert lines(sleeve(back="Mar de fondo|Galerna|Faro"), "505") == ["505 00 $tMar de fondo$tGalerna$tFaro"]


def test_a_singer_named_in_the_title_outranks_the_accompanist():
    result = sleeve("Carmen Villar canta a Lorca", "CD. Copla.", back="Piano: Andrés Sanz")
    assert lines(result, "100", "511", "700") == [
        "100 1# $aVillar, Carmen",
        "511 1# $aAndrés Sanz, piano",
        "700 1# $aSanz, Andrés",
    ]


def test_the_line_of_the_legal_deposit_may_hold_the_number_too():
    assert lines(sleeve(back="BY-204 D.L. AS-77-2003"), "017", "028") == [
        "017 ## $aAS 77-2003",
        "028 01 $aBY-204",
    ]


def test_an_orchestras_name_is_not_read_as_a_player_and_an_instrument():
    result = sleeve("JOSEPH HAYDN|Sinfonía n. 88|Orquesta de Santa Marina", "CD")
    assert lines(result, "511", "7") == [
        "511 1# $aOrquesta de Santa Marina",
        "710 2# $aOrquesta de Santa Marina",
    ]
