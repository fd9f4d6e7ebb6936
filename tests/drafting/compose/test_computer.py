import pytest

from fitxa import DraftOptions
from fitxa.materials import Material
from tests.drafts import lines, only_draft, provenance

COMPUTER = DraftOptions(material=Material.COMPUTER)
ROW = {"Título": "Marea roja", "Editor": "Kaia", "Lugar": "Bilbao", "Año": "2019", "Idioma": "castellano"}


def row(profile="eips", **cells):
    named = {name.replace("_", " "): value for name, value in cells.items()}
    return only_draft(ROW | named, profile=profile, options=COMPUTER)


def spanish_genres(draft):
    return [line[9:] for line in lines(draft, "655 #1")]


@pytest.mark.parametrize(
    ("cell", "terms", "number", "file_type"),
    [
        ("shooter", ["Videojuego de acción"], "793.7", "g"),
        ("lasterketak", ["Videojuego de conducción"], "793.7", "g"),
        ("simulador de fútbol", ["Videojuego deportivo"], "793.7", "g"),
        ("jeu de rôle", ["Videojuego de rol"], "793.7", "g"),
        ("joc de plataformes", ["Videojuego de plataformas"], "793.7", "g"),
        ("puzzle game", ["Videojuego de estrategia e inteligencia"], "793.7", "g"),
        ("juego educativo de acción", ["Videojuego educativo", "Videojuego de acción"], "793.7:37", "g"),
        ("retoque fotográfico", ["Diseño gráfico"], "004.924", "b"),
        ("audio editor", ["Imagen y sonido"], "004.4'27", "b"),
        ("sistema eragilea", ["Sistemas operativos"], "004.451", "b"),
        ("hoja de cálculo", ["Ofimática"], "004.67", "b"),
        ("procesador de textos y hoja de cálculo", ["Ofimática"], "004.91", "b"),
        ("base de datos", ["Programas"], "004.65", "b"),
        ("tipos de letra", ["Programas"], "004.42", "f"),
        ("encyclopédie", ["Enciclopedias multimedia"], "(031)", "i"),
        ("curso de alemán", ["Cursos multimedia"], "811.112.2", "i"),
    ],
)
def test_genre_class_and_type(cell, terms, number, file_type):
    draft = row(Género=cell)
    assert spanish_genres(draft) == terms
    assert lines(draft, "080") == [f"080 1# $a{number}(0.034)"]
    assert draft.record["008"].data[26] == file_type


@pytest.mark.parametrize(
    ("cells", "coded", "extent"),
    [
        ({"Soporte": "dos DVD-ROM"}, "co#cga", "$a2 discos compactos (DVD-ROM)$bson., col.$c12 cm"),
        ({"Soporte": "1 UMD"}, "co#cza", "$a1 disco compacto (UMD)$bson., col.$c6 cm"),
        ({"Soporte": '4 disquetes de 3,5"'}, "cj#caa", "$a4 disquetes$bson., col.$c9 cm"),
        ({"Soporte": "1 cartucho", "Plataforma": "3DS"}, "cz#cza", "$a1 tarjeta de memoria$bson., col."),
        ({"Soporte": "1 disco", "Plataforma": "Wii"}, "co#cga", "$a1 disco (Wii)$bson., col.$c12 cm"),
        (
            {"Soporte": "CD-ROM", "Sonido": "no", "Color": "blanco y negro"},
            "co#bg#",
            "$a1 disco compacto (CD-ROM)$c12 cm",
        ),
    ],
)
def test_carrier(cells, coded, extent):
    draft = row(**{"Sonido": "sí", "Color": "sí"} | cells)
    assert lines(draft, "007", "300") == [f"007 {coded}|||m||||", f"300 ## {extent}"]


def test_what_is_assumed_is_marked():
    draft = row(Plataforma="PS5")
    assert lines(draft, "300") == ["300 ## $a1 disco (Blu-ray)$bson., col.$c12 cm"]
    assert spanish_genres(draft) == ["Videojuegos de ordenador", "Videojuego para PS5"]
    assert all(field.needs_review for field in draft.fields if field.tag in ("007", "300", "655"))


@pytest.mark.parametrize(
    ("cell", "note", "code"),
    [
        ("PEGI 3", "Más de 3 años", "a"),
        ("+18", "Más de 18 años", "e"),
        ("todos los públicos", "Para todos los públicos", "g"),
        ("de 9 a 11 años", "De 9 a 11 años", "c"),
    ],
)
def test_audience(cell, note, code):
    draft = row(Público=cell)
    assert lines(draft, "521") == [f"521 ## $a{note}"]
    assert draft.record["008"].data[22] == code


def test_basque_terms():
    draft = row(
        Idioma="euskera",
        Plataforma="Wii",
        PEGI="7",
        Jugadores="hasta 4",
        Soporte="2 CD-ROM",
        Material_anejo="folleto, 8 páginas",
    )
    assert lines(draft, "300", "500", "516", "521") == [
        "300 ## $a2 disko konpaktu (CD-ROM)$bsoinuduna, kol.$c12 cm$e1 liburuxka (8 or.)",
        "500 ## $a1-4 jokalari",
        "516 ## $aJokoa",
        "521 ## $a7 urtetik aurrera",
    ]


def test_requirements_take_the_manuals_order():
    draft = row(Requisitos="ratón, 1 GB de RAM, Windows 7", Plataforma="PC")
    assert lines(draft, "538") == ["538 #1 $aPC; Windows 7; 1 GB de RAM; ratón"]


def test_a_single_program_has_a_uniform_title():
    stated = row(Género="antivirus", Notas="Solo trae este programa")
    assert lines(stated, "130") == ["130 0# $aMarea roja (Archivo de ordenador)"]
    assert stated.record["245"].indicator1 == "1"
    assert not provenance(stated, "130").needs_review
    assert provenance(row(Género="antivirus", Versión="2.1"), "130").needs_review
    assert not lines(row(Género="utilidades (diez programas)", Versión="2.1"), "130")


def test_a_remote_file_has_an_address_and_no_extent():
    draft = row(Soporte="en línea", URL="https://kaia.example/marea")
    assert draft.record["008"].data[23] == "o"
    assert lines(draft, "007", "300", "530", "538", "856") == [
        "007 cr#cna|||m||||",
        "538 #2 $aWorld Wide Web",
        "856 40 $uhttps://kaia.example/marea$yInternet",
    ]


def test_other_forms_have_a_note_and_a_link():
    draft = row(
        Soporte="1 Blu-ray", Plataforma="PS4", Otras_plataformas="PlayStation 3", URL="https://kaia.example"
    )
    assert lines(draft, "530", "776", "856") == [
        "530 ## $aDisponible en otras plataformas",
        "530 ## $aDisponible en Internet",
        "776 0# $tMarea roja (PS3)",
        "856 41 $uhttps://kaia.example$yInternet",
    ]


def test_an_official_publication():
    draft = row(NIPO="NIPO: 123-45-678-9", Soporte="1 CD-ROM")
    assert lines(draft, "024") == ["024 7# $a123-45-678-9$2Nipo"]
    assert draft.record["008"].data[28] == "o"


@pytest.mark.parametrize("profile", ["rc", "isbd"])
def test_other_profiles_have_none_of_the_networks_fields(profile):
    draft = row(profile, Género="rol", Plataforma="PS4", Soporte="1 Blu-ray", Fuente_del_título="funda")
    assert not lines(draft, "594", "655 #1")
    assert bool(lines(draft, "256")) == (profile == "rc")
    assert [line.rstrip(".") for line in lines(draft, "500", "538")] == [
        "500 ## $aTítulo tomado de la funda",
        "538 ## $aRequisitos del sistema: PS4",
    ]
    assert not [found for found in draft.findings if found.severity == "error"]


def test_an_ebook_is_a_book_on_an_electronic_carrier():
    draft = row(Género="libro electrónico", Autor="Ruiz, Ana")
    assert (str(draft.record.leader)[6], draft.record["008"].data[23]) == ("a", "o")
    assert lines(draft, "007", "080", "100", "300", "516", "655") == [
        "007 cr#cn#|||m||||",
        "100 1# $aRuiz, Ana",
    ]


@pytest.mark.parametrize(
    ("cells", "field"),
    [
        ({"Contenido": "CD 1. Peces; CD 2. Barcos"}, "505 00 $gCD 1$tPeces$gCD 2$tBarcos"),
        (
            {"Contenido": "1. diskoa: Itsasoa; 2. diskoa: Ibaia"},
            "505 00 $g1. diskoa$tItsasoa$g2. diskoa$tIbaia",
        ),
        ({"Jugadores mín.": "2", "Jugadores máx.": "4"}, "500 ## $a2-4 jugadores"),
        ({"Jugadores": "1 (2-8 en línea)"}, "500 ## $a1 jugador"),
        (
            {"Notas": "Datos de la ficha del distribuidor"},
            "500 ## $aDatos tomados de la ficha del distribuidor",
        ),
        ({"Notas": "Viene con la revista Proa, n.º 3"}, "773 0# $tProa$gN. 3 (2019)"),
        ({"Issued with": "Proa, no. 3 (2018)"}, "773 0# $tProa$gN. 3 (2018)"),
        ({"Plataforma": "Wii", "Periféricos": "mando de Wii"}, "538 #1 $aWii; mando de Wii"),
        ({"Requisitos": "Windows 7", "Requisitos recomendados": "Windows 10"}, "538 #1 $aWindows 7"),
        ({"Género": "Ofimática / Hoja de cálculo"}, "080 1# $a004.67(0.034)"),
        ({"Nivel": "3"}, "250 ## $aNivel 3"),
    ],
)
def test_what_a_cell_gives(cells, field):
    assert lines(row(**cells), field[:3]) == [field]


@pytest.mark.parametrize(
    ("cell", "material"),
    [
        ("manual (20 p.)", "1 manual (20 p.)"),
        ("2 folletos de 16 páginas, ilustrados, 18 cm", "2 folletos (16 p. : il. ; 18 cm)"),
        ("24 orrialdeko liburuxka", "1 folleto (24 p.)"),
    ],
)
def test_accompanying_material(cell, material):
    assert row(Soporte="1 CD-ROM", Material_anejo=cell).record["300"]["e"] == material


def test_the_count_of_units_may_have_its_own_column():
    assert row(Soporte="CD-ROM", Cantidad="3").record["300"]["a"] == "3 discos compactos (CD-ROM)"


@pytest.mark.parametrize(("cell", "code"), [("sí", "o"), ("no", " ")])
def test_a_column_may_say_that_it_is_official(cell, code):
    assert row(Publicación_oficial=cell).record["008"].data[28] == code


def test_each_term_of_a_genres_cell_counts():
    assert spanish_genres(row(Género="Curso multimedia; Internet")) == ["Cursos multimedia", "Internet"]
