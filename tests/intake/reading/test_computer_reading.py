import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fitxa import DraftOptions
from fitxa.description import Element, Evidence
from fitxa.intake.pages import Line, Page
from fitxa.intake.reading import read_pages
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


@pytest.mark.parametrize(
    ("back", "notes"),
    [
        ("Tu equipo debe tener: Mac; Mac OS 9; 32 MB de RAM", ["Mac; Mac OS 9; 32 MB de RAM"]),
        ("Funciona en PC con Windows XP", ["PC con Windows XP"]),
        (
            "Requisitos mínimos:|SO: Windows 7|Disco duro: 10 GB|Procesador: Intel i3|RAM: 2 GB"
            "|Requisitos recomendados|SO: Windows 10|RAM: 8 GB",
            ["Windows 7; Intel i3; 2 GB; disco duro 10 GB"],
        ),
        (
            "PC; Windows 10; 8 GB de RAM|Se requiere una cuenta de usuario.",
            ["PC; Windows 10; 8 GB de RAM", "Se requiere una cuenta de usuario"],
        ),
    ],
)
def test_requirements(back, notes):
    assert [field["a"] for field in box(label="Marea roja", back=back).record.get_fields("538")] == notes


@pytest.mark.parametrize("surface", ["back", "notes"])
@pytest.mark.parametrize(
    ("sentence", "field"),
    [
        ("Viene con el n.º 12 (2001) de la revista Proa", "773 0# $tProa$gN. 12 (2001)"),
        ("Free with Proa magazine, issue 12 (2001)", "773 0# $tProa$gN. 12 (2001)"),
        ("Proa aldizkariaren 12. zenbakiarekin (2001) dator", "773 0# $tProa$gN. 12 (2001)"),
        ("Con el patrocinio de BBK y Fundación Ola", "536 ## $aBBK ; Fundación Ola"),
        ("Patrocinado por la Junta de Castilla y León", "536 ## $aJunta de Castilla y León"),
        ("Olatu Fundazioaren laguntzarekin", "536 ## $aOlatu Fundazioa"),
        ("Ganador del Premio Ancla al mejor guion (2004)", "586 8# $aPremio Ancla al mejor guion, 2004"),
        ("Incluye códigos QR con las soluciones", "500 ## $aIncluye códigos QR con las soluciones"),
        ("También lo hay para Wii", "776 0# $tMarea roja (Wii)"),
    ],
)
def test_a_statement_counts_on_the_box_and_in_remarks(surface, sentence, field):
    draft = box(label="Marea roja|En castellano", **{surface: sentence})
    assert lines(draft, field[:3]) == [field]


def test_also_without_a_carrier_is_no_other_form():
    assert not lines(box(label="Marea roja", notes="El manual está también en inglés."), "530", "776")


def test_an_educational_game_needs_no_rating_to_be_a_game():
    draft = box(label="Marea roja", back="Un juego educativo sobre el mar.")
    assert lines(draft, "516", "655 #1") == ["516 ## $aJuego", "655 #1 $aVideojuego educativo"]


@pytest.mark.parametrize("label", ["MAREA|Kaia Soft|Bilbao, 2005", "Kaia Soft, Bilbao, 2005"])
def test_the_label_gives_the_imprint_when_the_box_gives_the_title(label):
    draft = box(front="Marea roja", label=label, notes="El disco no lleva título.")
    assert lines(draft, "245", "260") == [
        "245 00 $aMarea roja$hArchivo de ordenador",
        "260 ## $aBilbao$bKaia Soft$c2005",
    ]


def test_another_title_on_the_box_is_a_variant():
    assert lines(box(label="Marea roja", front="PC|Batalla naval"), "246") == ["246 14 $aBatalla naval"]
    assert not lines(box(label="Marea roja", front="Hunde la flota|MAREA|ROJA"), "246")


@pytest.mark.parametrize("code", ["SLES-50001", "RVL-RAAP-EUR", "Ref. 20/114"])
def test_a_product_code_is_no_subtitle(code):
    assert "b" not in box(label=f"Marea roja|{code}|Kaia, Bilbao, 2005").record["245"]


def test_an_episode_is_a_part():
    draft = box(label="Marea roja|Episodio 2|La venganza|Kaia, Bilbao, 2005")
    assert lines(draft, "245") == ["245 00 $aMarea roja$nEpisodio 2$pLa venganza$hArchivo de ordenador"]


def test_contents_in_a_sentence_but_not_the_packaging():
    listed = box(label="Marea roja", back="Contiene: Peces, Barcos de vela y Faros")
    assert lines(listed, "505") == ["505 00 $tPeces$tBarcos de vela$tFaros"]
    assert not lines(box(label="Marea roja", back="Incluye: 2 discos; 40 niveles; manual"), "505")


def test_the_language_on_screen_comes_before_that_of_the_voices():
    draft = box(label="Marea roja", back="Voces en inglés, textos en castellano")
    assert draft.record["041"].get_subfields("a") == ["spa", "eng"]


def test_a_studio_that_publishes_its_own_game():
    draft = box(label="Marea roja|Desarrollado y editado por Nube Negra")
    assert (draft.record["260"]["b"], draft.record["710"]["a"]) == ("Nube Negra", "Nube Negra")


def test_a_remote_files_address_and_restriction():
    draft = box(screen="Marea roja|Acceso restringido a socios|www.marea.example|Aviso legal · Privacidad")
    assert lines(draft, "245", "856") == [
        "245 00 $aMarea roja$hArchivo de ordenador",
        "856 40 $uhttp://www.marea.example$yInternet$zInternet, Acceso restringido",
    ]


@pytest.mark.parametrize(
    ("logotype", "console"), [("P53", "PS3"), ("@ X8OX 0NE", "Xbox One"), ("W11", "Wii")]
)
def test_a_scanned_banner_names_the_console_and_holds_no_title(logotype, console):
    def scanned(text, top, size):
        frame = (0.1, top, 0.9, top + size)
        return Line(text, Evidence(text, "front", "front.png", frame), frame, size)

    printed = [
        scanned(logotype, 0.01, 0.05),
        scanned("Mejor con sensor", 0.06, 0.06),
        scanned("MAREA", 0.4, 0.05),
    ]
    description = read_pages("box", [Page("front", "front.png", printed)], Material.COMPUTER, None)
    assert (description.value(Element.PLATFORM), description.value(Element.TITLE)) == (console, "Marea")
