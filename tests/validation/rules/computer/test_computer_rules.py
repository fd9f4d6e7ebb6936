import json
import re

import pytest

from fitxa.marc import from_lines, to_lines
from fitxa.policy.computer import AUXILIARY, genres, platforms
from fitxa.validation.rules.computer.common import genre_terms
from tests.validation.records import fixed, record, validator

GAME = [
    "LDR 00000nmm#a2200000#c#4500",
    "008 240115s2019####sp#####cq##g########spa#c",
    "007 co#cga|||m||||",
    "040 ## $aB0001$bspa$cELS",
    "080 1# $a793.7(0.034)",
    "245 00 $aMarea roja$hArchivo de ordenador",
    "260 ## $aBilbao$bKaia$c2019",
    "300 ## $a1 disco (Blu-ray)$bson., col.$c12 cm",
    "500 ## $a1-2 jugadores",
    "516 ## $aJuego",
    "521 ## $aMás de 12 años",
    "538 #1 $aPS4",
    "594 ## $aTítulo tomado de la etiqueta del disco",
    "655 #1 $aVideojuego de rol",
    "655 #4 $aRol bideo-jokoa",
    "655 #1 $aVideojuego para PS4",
    "655 #4 $aPS4rako bideo-jokoa",
]
GENRES = GAME[-4:]


def game(*lines):
    return record(*lines, base=GAME)


def coded(start, text):
    return fixed(start, text, base=GAME)


def own_findings(subject):
    return [found for found in validator("eips").check(subject) if found.rule.startswith("computer-")]


def own_rules(subject):
    return {found.rule for found in own_findings(subject)}


def test_a_right_record_has_no_findings():
    assert validator("eips").check(game()) == []


@pytest.mark.parametrize(
    ("rule", "lines"),
    [
        ("computer-carrier-code", ["007 co#cga008m||||"]),
        ("computer-carrier-code", ["007 co#cga|||muuuu"]),
        ("computer-carrier-agreement", ["007 cj#cga|||m||||"]),
        ("computer-carrier-agreement", ["007 co#bga|||m||||"]),
        ("computer-carrier-agreement", ["007 co#cza|||m||||"]),
        ("computer-carrier-agreement", ["007 co#cg#|||m||||"]),
        ("computer-access-form", [coded(23, "o")]),
        ("computer-extent", ["300 ## $a1 Blu-ray$bson., col.$c12 cm"]),
        ("computer-extent", ["300 ## $a1 disko (Blu-ray)$bson., col.$c12 cm"]),
        ("computer-extent", ["300 ## $a1 discos (Blu-ray)$bson., col.$c12 cm"]),
        ("computer-physical-details", ["300 ## $a1 disco (Blu-ray)$bcol., son.$c12 cm"]),
        ("computer-physical-details", ["300 ## $a1 disco (Blu-ray)$bsoinuduna, kol.$c12 cm"]),
        ("computer-genre-term", ["655 #1 $aVídeojuego de rol", *GENRES[1:]]),
        ("computer-genre-term", ["655 #4 $aVideojuego de rol", *GENRES[1:]]),
        ("computer-genre-twin", [GENRES[0], *GENRES[2:]]),
        ("computer-platform-genre", GENRES[:2]),
        ("computer-class-auxiliary", ["080 1# $a793.7"]),
        ("computer-class-auxiliary", ["080 ## $a793.7(0.034)"]),
        ("computer-genre-class", ["080"]),
        ("computer-file-type", [coded(26, "b")]),
        ("computer-file-type", ["516"]),
        ("computer-file-type-term", ["516 ## $aJokoa"]),
        ("computer-audience-term", ["521 ## $aPEGI 12"]),
        ("computer-audience-term", ["521 ## $a12 urtetik aurrera"]),
        ("computer-audience-code", [coded(22, "e")]),
        ("computer-system-constant", ["538 ## $aDetalles del sistema: PS4"]),
        ("computer-system-constant", ["538 #2 $aPS4"]),
        ("computer-note-language", ["500 ## $a1-2 jokalari"]),
        ("computer-note-language", ["594 ## $aIzenburua diskoaren etiketatik hartua"]),
        (
            "computer-note-field",
            ["594", "500 ## $a1-2 jugadores", "500 ## $aTítulo tomado de la etiqueta del disco"],
        ),
        ("computer-official-code", [coded(28, "f")]),
    ],
)
def test_a_fault_is_found_and_mended(rule, lines):
    subject = game(*lines)
    assert rule in own_rules(subject)
    validator("eips").fix(subject)
    expected = game(coded(28, "o")) if rule == "computer-official-code" else game()
    assert sorted(to_lines(subject)) == sorted(to_lines(expected))


@pytest.mark.parametrize(
    ("rule", "lines"),
    [
        ("computer-carrier-field", ["007"]),
        ("computer-carrier-code", ["007 co#cga|||z||||"]),
        ("computer-remote-access", ["300"]),
        ("computer-remote-access", ["007 cr#cna|||m||||", "300", coded(23, "o")]),
        ("computer-extent", ["300 ## $a1 cosa redonda$bson., col.$c12 cm"]),
        ("computer-physical-details", ["300 ## $a1 disco (Blu-ray)$bson., blanco y negro$c12 cm"]),
        ("computer-genre-required", ["655"]),
        ("computer-genre-term", ["655 #1 $aJuegos de mesa", "655 #4 $aMahai-jokoak"]),
        ("computer-genre-class", ["080 1# $a004.42(0.034)"]),
        ("computer-file-type", ["516 ## $aSonido"]),
        ("computer-file-type-term", ["516 ## $aDiversión"]),
        ("computer-characteristics", ["256 ## $aPrograma"]),
        ("computer-award", ["586 8# $aPremio Norte, 2018; Premio Sur, 2019"]),
        ("computer-host", ["773 0# $tMando"]),
        ("computer-requirements-order", ["538 #1 $aPS4; un mando; 8 GB de RAM; mucha paciencia"]),
    ],
)
def test_a_fault_that_needs_a_cataloguer_is_not_mended(rule, lines):
    subject = game(*lines)
    assert rule in {found.rule for found in validator("eips").fix(subject) if not found.fixed}


@pytest.mark.parametrize(
    ("lines", "mended"),
    [
        (["538 #1 $a2 GB de RAM; PS4; un mando"], "538 #1 $aPS4; 2 GB de RAM; un mando"),
        (["586 8# $aPremio Norte (2018)"], "586 8# $aPremio Norte, 2018"),
        (["546 ## $aPremio Norte, 2018"], "586 8# $aPremio Norte, 2018"),
        (["130 0# $aMarea (Ordenagailu-fitxategia)"], "130 0# $aMarea (Archivo de ordenador)"),
        (["130 0# $aMarea"], "130 0# $aMarea (Archivo de ordenador)"),
        (["024 7# $a123-45-678-9$2Nipo"], coded(28, "o")),
        (["007 cr#cna|||m||||", "300", "856 41 $uhttps://kaia.example"], "856 40 $uhttps://kaia.example"),
        (
            [
                *GENRES,
                "655 #1 $aArchivos de ordenador infantiles",
                "655 #4 $aHaurrentzako ordenagailu fitxategiak",
            ],
            "080 1# $a087.5:793.7(0.034)",
        ),
    ],
)
def test_other_fixes(lines, mended):
    subject = game(*lines)
    validator("eips").fix(subject)
    assert mended in to_lines(subject)


def test_a_course_needs_a_subject_and_a_young_educational_game_the_childrens_genre():
    course = ["655 #1 $aCursos multimedia", "655 #4 $aMultimedia ikastaroak"]
    assert "computer-genre-subject" in own_rules(game(*course))
    assert "computer-genre-subject" not in own_rules(game(*course, "650 #1 $aAjedrez"))
    educational = ["655 #1 $aVideojuego educativo", "655 #4 $aBideo-joko hezigarria"]
    assert "computer-children-genre" in own_rules(game(*educational, coded(22, "a")))
    assert "computer-children-genre" not in own_rules(game(*educational))


def test_a_genre_that_is_the_same_in_both_languages_may_stand_once_or_twice():
    assert "computer-genre-twin" not in own_rules(game("655 #7 $aInternet"))
    assert "computer-genre-twin" not in own_rules(game("655 #1 $aInternet", "655 #4 $aInternet"))
    assert "computer-genre-twin" in own_rules(game("655 #1 $aInternet"))


def test_a_newer_console_is_only_noted():
    subject = game(
        "538 #1 $aPS5", *GENRES[:2], "655 #1 $aVideojuego para PS5", "655 #4 $aPS5erako bideo-jokoa"
    )
    assert [found.severity for found in own_findings(subject)] == ["info"]


def test_these_rules_are_the_networks_alone():
    assert not [
        found for found in validator("rc").check(game("655", "007")) if found.rule.startswith("computer-")
    ]


def test_gold_records_pass(shared):
    cases = map(json.loads, (shared / "gold" / "drafts.jsonl").read_text().splitlines())
    records = [from_lines(case["record"]) for case in cases if case["material"] == "computer"]
    assert len(records) == 10
    assert [own_findings(subject) for subject in records] == [[]] * 10


@pytest.fixture(scope="module")
def manual(shared):
    return (shared / "manuals" / "computer.txt").read_text()


def examples(manual, tag):
    return [
        f"{tag} {marks} $a{value.strip()}" for marks, value in re.findall(rf"T{tag} (\S\S) \$a(.+)", manual)
    ]


def test_the_genres_are_those_of_the_manuals_closing_table(manual):
    table = " ".join(manual[manual.rindex("Archivos de ordenador infantiles") :].split())
    unlisted = {f"platform:{key}" for key, platform in platforms().items() if not platform.listed}
    missing = [key for key, term in genre_terms().items() if f"{term['spa']} {term['baq']}" not in table]
    # The table misprints the Basque term for the PSP.
    assert set(missing) == unlisted | {"platform:psp"}


def test_the_class_numbers_are_the_manuals(manual):
    table = genres()
    numbers = {genre.udc for genre in (*table.listed.values(), *table.narrower.values())} - {"", "087.5"}
    assert [number for number in numbers if number + AUXILIARY not in manual] == []


def test_the_mistakes_in_the_manuals_genre_examples_are_found(manual):
    lines = examples(manual, "655")
    flagged = {line for line in lines if "computer-genre-term" in own_rules(game(line))}
    for mistake in ("Vídeojuego", "Disenu", "soina", "Sistemas informáticos", "04 $aDiseño", "(PC)"):
        assert {line for line in lines if mistake in line} <= flagged
        assert any(mistake in line for line in flagged)
    assert not [line for line in flagged if re.search(r"Ofimática|Bulegotika|Cursos|Internet", line)]


def test_the_mistakes_in_the_manuals_other_examples_are_found(manual):
    unaccented, right = examples(manual, "521")
    assert "computer-audience-term" in own_rules(game(unaccented))
    assert "computer-audience-term" not in own_rules(game(right))
    *_, matching, other_program = examples(manual, "130")
    twin = examples(manual, "903")[-1]
    assert "computer-title-twin" in own_rules(game(other_program, twin))
    assert not own_rules(game(matching, twin))
