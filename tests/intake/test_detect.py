"""The material of an item, from a cataloguer's notes or a row."""

import pytest

from fitxa.intake.detect import detect_material
from fitxa.intake.metadata.rows import describe_row
from fitxa.intake.pages import NOTES, typed_page

NOTED = {
    "book": [
        "Novela. 214 p., 21 cm.",
        "Eleberria, 180 orrialde.",
        "Biografía de un cantautor, 210 p.",
        "Ensayo sobre videojuegos; incluye un DVD. 320 p.",
        "Método de inglés con CD. 190 páginas.",
        "Libro de canciones, 96 p., 24 cm.",
        "Manual de 120 páginas, 24 cm.",
        "Folleto de 24 páginas, 15 cm.",
        "Liburuxka, 16 or.",
        "Artikulu-bilduma. 210 or.",
        "Hamabi kapitulu ditu. 300 or.",
        "Aldizkariei buruzko azterlana, 150 or.",
        "Estudio sobre la revista Hermes, 240 p.",
        "Guía excursionista con un mapa plegado. 128 p.",
        "Haurrentzako ipuina, CD batekin. 32 or.",
        "Guía de software libre. 400 p.",
        "Novel, paperback, 320 pages.",
        "Guion de la película, 140 p.",
        "",
    ],
    "sound": [
        "1 CD, 45 min, con libreto de 24 páginas.",
        "CD bat, 12 abesti. 16 orrialdeko liburuxka.",
        "Un CD. Liburuxka: 20 or.",
        "LP de vinilo, 33 rpm, estéreo.",
        "Casete, 60 min.",
        "Audiolibro, novela leída; 2 CD.",
        "2 CD + 1 folleto (32 p.)",
        "Disco compacto con un libro de 80 páginas.",
        "Vinyl single, 45 rpm.",
        "Kasetea, Dolby.",
    ],
    "computer": [
        "Videojuego para PS3. 1 Blu-ray, con un manual de 20 páginas.",
        "1 CD-ROM con guía de 48 p.",
        "DVD-ROM bat, 24 orrialdeko eskuliburuarekin.",
        "Cartucho de Nintendo DS.",
        "Programa informático en memoria USB.",
        "Sitio web, en línea.",
        "1 DVD. PlayStation 2, PEGI 12.",
        "Un CD; pide Windows XP y 256 MB de RAM.",
        "Bideo-jokoa, Wii.",
    ],
    "video": ["1 DVD, 95 min, color.", "Película en VHS.", "1 Blu-ray, 120 min, con folleto de 12 páginas."],
    "score": ["Partitura, 24 p., 31 cm.", "Sheet music, 8 pages."],
    "map": ["1 mapa plegado, 60 x 80 cm.", "Mapa topográfico en color."],
    "serial": ["Revista trimestral, 64 p.", "Aldizkaria, hilabetekaria."],
    "graphic": ["Cartel, 70 x 50 cm.", "1 fotografía en blanco y negro."],
    "manuscript": ["Manuscrito, 40 h.", "Eskuizkribua, 12 or."],
    "microform": ["3 microfichas.", "Mikrofilm bat."],
    "component": ["Artículo de una revista, p. 12-30.", "Artikulua, 15-40 or."],
}
ROWS = [
    ("book", {"Título": "Rock y ciudad", "Género": "Ensayo", "Páginas": "200", "Material anejo": "1 CD"}),
    ("book", {"Title": "Learning Linux", "Pages": "300", "Notes": "Includes a CD-ROM"}),
    ("book", {"Izenburua": "Kantak", "Oharrak": "Abesti bilduma", "Orrialdeak": "90"}),
    ("book", {"Título": "Sin más datos"}),
    ("sound", {"Título": "Mareas", "Intérprete": "Los Faros", "Soporte": "CD"}),
    ("computer", {"Título": "Carreras", "Plataforma": "PS4", "Soporte": "Blu-ray"}),
    ("video", {"Título": "El puerto", "Soporte": "DVD", "Reparto": "Ana Ruiz"}),
    ("map", {"Título": "Gorbeia", "Escala": "1:25.000"}),
    ("serial", {"Título": "Hitza", "Periodicidad": "mensual"}),
]


@pytest.mark.parametrize(("material", "notes"), [(kind, text) for kind in NOTED for text in NOTED[kind]])
def test_notes_tell_the_material(material, notes):
    assert detect_material([typed_page(notes, NOTES, NOTES)], None) == material


@pytest.mark.parametrize(("material", "row"), ROWS)
def test_a_row_tells_the_material(material, row):
    assert detect_material([], describe_row(row, "row")) == material


def test_a_game_with_a_manual_is_no_book():
    box = typed_page("CARRERAS DE ARENA\nPlayStation 3\nwww.pegi.info", "front", "front")
    notes = typed_page("1 Blu-ray, sonido y color, con un manual de 20 páginas", NOTES, NOTES)
    assert detect_material([box, notes], None) == "computer"
