import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fitxa import DraftOptions
from fitxa.materials import Material
from tests.drafts import draft_text, lines, only_draft, provenance

COMPUTER = DraftOptions(material=Material.COMPUTER)


def box(**surfaces):
    return draft_text(options=COMPUTER, **surfaces)


def test_marks_and_selling_lines_are_no_title():
    draft = box(
        front="XBOX 360|PAL|MAREA ROJA|¡Más de 40 barcos!|16|www.pegi.info",
        back="El juego de estrategia definitivo.|1-8 jugadores|9 GB libres"
        "|Distribuido por Kaia, S.L., Muelle 3, 48001 Bilbao",
    )
    assert lines(draft, "245", "500", "521", "538", "594", "655 #1") == [
        "245 00 $aMarea roja$hArchivo de ordenador",
        "500 ## $a1-8 jugadores",
        "521 ## $aMás de 16 años",
        "538 #1 $aXbox 360",
        "594 ## $aTítulo tomado de la funda",
        "655 #1 $aVideojuego de estrategia e inteligencia",
        "655 #1 $aVideojuego para Xbox 360",
    ]
    assert draft.record["260"].get_subfields("a", "b") == ["Bilbao", "distribuido por Kaia"]


def test_the_title_screen_outranks_the_label_and_needs_no_note():
    draft = box(screen="Marea roja|Pulsa una tecla", label="MAREA|CD-ROM", notes="1 CD-ROM")
    assert lines(draft, "245", "594") == ["245 00 $aMarea roja$hArchivo de ordenador"]


def test_the_cataloguer_may_choose_the_box():
    draft = box(label="MAREA|CD-ROM", front="Marea roja", notes="Tomo el título de la caja.")
    assert lines(draft, "245", "594") == [
        "245 00 $aMarea roja$hArchivo de ordenador",
        "594 ## $aTítulo tomado de la funda",
    ]


def test_a_title_may_read_as_a_name():
    draft = box(label="Marta Aguirre|El caso del faro|Desarrollado por Kaia Studios, S.L.")
    assert lines(draft, "100", "245", "710") == [
        "245 00 $aMarta Aguirre$hArchivo de ordenador$b: el caso del faro$cdesarrollado por Kaia Studios",
        "710 2# $aKaia Studios",
    ]


@pytest.mark.parametrize(
    "label", ["MAREA ROJA II|LA VENGANZA", "Marea roja|II|La venganza", "Marea roja II: La venganza"]
)
def test_a_sequel_has_a_number_and_a_name(label):
    assert lines(box(label=label), "245") == ["245 00 $aMarea roja$nII$pLa venganza$hArchivo de ordenador"]


def test_listed_requirements_contents_and_host():
    draft = box(
        label="Marea roja",
        back="Requisitos mínimos|Memoria: 64 MB de RAM|Ratón|Windows 98|PC|CD 1: Peces|CD 2: Barcos"
        "|Acompaña a la revista Proa, n.º 12 (2001), ISSN 0214-1418",
    )
    assert lines(draft, "505", "538", "773") == [
        "505 00 $gCD 1$tPeces$gCD 2$tBarcos",
        "538 #1 $aPC; Windows 98; 64 MB de RAM; ratón",
        "773 0# $tProa$x0214-1418$gN. 12 (2001)",
    ]


def test_the_cataloguers_genre_outranks_the_box_and_a_blurbs_is_marked():
    back = "Una aventura inolvidable.|1 jugador"
    assert lines(box(front="Marea roja", back=back, notes="Es de lucha."), "655 #1") == [
        "655 #1 $aVideojuego de lucha"
    ]
    assert provenance(box(front="Marea roja", back=back), "655").needs_review


def test_a_subject_in_the_remarks_is_neither_the_language_nor_the_genre():
    draft = box(
        label="Hablando se entiende la gente|Curso interactivo",
        notes="Materia: Lengua inglesa -- Estudio y enseñanza / Ingelesa -- Ikasketa eta irakaskuntza (CDU 811.111).",
    )
    assert draft.record["008"].data[35:38] == "spa"
    assert lines(draft, "080", "650") == [
        "080 1# $a811.111(0.034)",
        "650 #1 $aLengua inglesa$xEstudio y enseñanza",
        "650 #4 $aIngelesa$xIkasketa eta irakaskuntza",
    ]


def test_a_publishers_web_address_is_not_the_files():
    draft = box(label="Marea roja", back="Visita https://kaia.example", notes="1 CD-ROM")
    assert not lines(draft, "530", "856")


def test_real_boxes(shared):
    cases = map(json.loads, (shared / "gold" / "covers.jsonl").read_text().splitlines())
    games = [case for case in cases if case["material"] == "computer"]
    drafts = [only_draft(shared / case["folder"]) for case in games]
    assert len(drafts) == 3
    for case, draft in zip(games, drafts, strict=True):
        for tag, value in case["also"].items():
            assert value in [field["a"] for field in draft.record.get_fields(tag)]
        assert not lines(draft, "1")
    # The first title loses a hyphen in the scan, and the third is drawn, not printed.
    assert drafts[0].record["245"]["a"].replace("-", "") == games[0]["title"].replace("-", "")
    assert drafts[1].record["245"]["a"] == games[1]["title"]
    assert provenance(drafts[2], "245").needs_review


PIECES = [
    *("PS4", "PEGI 12", "12", "II", "Requisitos:", "Contiene:", "CD 1:", "Edita:", "©", "2019", "Materia:"),
    *("-", "·", "Marea", "de", "Versión", "Premio", "jugadores", "Escala 1:", "n.º", "In:", "Dirigida por"),
    *("Ana Ruiz", "(", "²", "Bilbao,", "3 h"),
]
LINES = st.lists(
    st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map(" ".join), min_size=1, max_size=6
).map("|".join)
MATERIALS = [material for material in Material if material not in (Material.BOOK, Material.SOUND)]


@given(LINES, LINES, LINES, st.sampled_from([Material.COMPUTER] * 6 + MATERIALS))
def test_any_text_gives_a_draft(front, back, notes, material):
    draft = draft_text(options=DraftOptions(material=material), front=front, back=back, notes=notes)
    assert draft.record["245"]["a"]
    assert len(draft.record["008"].data) == 40


def test_two_developers_labelled_requirements_and_other_platforms():
    draft = box(
        label="Marea roja|Desarrollado por Yunque Interactive y Nube Negra|Disco de instalación",
        back="Memoria: 64 MB|Equipo: PC",
        notes="Hay registros del mismo juego para PC y para Wii.",
    )
    assert "b" not in draft.record["245"]
    assert lines(draft, "538", "710", "776") == [
        "538 #1 $aPC; 64 MB",
        "710 2# $aYunque Interactive",
        "710 2# $aNube Negra",
        "776 0# $tMarea roja (Wii)",
    ]
