"""Sound recordings from metadata. Expected values follow the sound manual's sections."""

import pytest

from tests.drafts import lines, only_draft, provenance


def draft(profile="eips", **cells):
    return only_draft(
        {"Soporte": "CD", **{name.replace("_", " "): value for name, value in cells.items()}}, profile=profile
    )


@pytest.mark.parametrize(
    ("carrier", "coded", "physical"),
    [
        ("2 CD, 80 y 71 min", "sd#fsngnnmmned", "$a2 discos (CD-DA) (80 min ; 71 min)$c12 cm"),
        ("CD, ADD", "sd#fsngnnmmnee", "$a1 disco (CD-DA)$bdigital, ADD$c12 cm"),
        ('vinilo de 7", 45 rpm, mono', "sd#cmmcnnmpnue", "$a1 disco$b45 rpm, mono$c18 cm"),
        ("dos casetes, estéreo", "ss#lsnjlcmznue", "$a2 casetes$bestéreo"),
        (
            "CD (40 min) + DVD (86 min)",
            "sd#fsngnnmmned",
            "$a1 disco (CD-DA) (40 min)$c12 cm$e1 disco (DVD-vídeo) (86 min)",
        ),
    ],
)
def test_carriers(carrier, coded, physical):
    result = draft(Título="Mar de fondo", Grupo="Los Cormoranes", Soporte=carrier, Idioma="castellano")
    assert lines(result, "007", "300") == [f"007 {coded}", f"300 ## {physical}"]


def test_an_assumed_carrier_is_marked():
    result = only_draft(
        {"Título": "Mar de fondo", "Grupo": "Los Cormoranes", "Sello": "Faro", "Género": "rock"}
    )
    assert provenance(result, "300").needs_review


def test_one_work_has_its_form_as_uniform_title_and_a_twin():
    result = draft(Compositor="Schumann, Robert", Título="Piano concerto in A minor, op. 54")
    assert lines(result, "084", "240", "655", "940") == [
        "084 ## $aSQ3231",
        "240 10 $aConciertos$mpiano, orquesta$nop. 54$rla menor",
        "655 #1 $aConciertos (Piano)",
        "655 #4 $aKontzertuak (Pianoa)",
        "940 10 $aKontzertuak$mpianoa, orkestra$nop. 54$rla minor",
    ]


def test_the_second_of_two_works_has_a_name_and_title_entry():
    result = draft(
        Compositor="Brahms, Johannes",
        Título="Sinfonías",
        Obras="Sinfonía n. 1, op. 68; Sinfonía n. 4, op. 98",
    )
    assert lines(result, "240", "700") == [
        "240 10 $aSinfonías$nn. 1, op. 68",
        "700 1# $aBrahms, Johannes$tSinfonías$nn. 4, op. 98",
    ]


@pytest.mark.parametrize(
    ("cells", "spanish", "basque"),
    [
        ({"Título": "Sinfonías n. 1-4"}, "$aSinfonías$nn. 1-4", "$aSinfoniak$n1.a-4.a"),
        (
            {"Título": "Cuartetos de cuerda"},
            "$aCuartetos$mcuerda$kSelección",
            "$aKuartetoak$mharia$kHautaketa",
        ),
        ({"Título": "Obras para piano"}, "$aPiano$kSelección", "$aPianoa$kHautaketa"),
        ({"Título": "Obra completa"}, "$aObras", "$aMusika-lanak"),
        ({"Título": "Lo mejor de Dvořák"}, "$aObra selecta", "$aMusika-lan hautatuak"),
    ],
)
def test_collections(cells, spanish, basque):
    assert lines(draft(Compositor="Dvořák, Antonín", **cells), "243", "941") == [
        f"243 10 {spanish}",
        f"941 10 {basque}",
    ]


def test_a_work_with_a_title_of_its_own_takes_the_original_with_a_doubt():
    result = draft(Compositor="Wagner, Richard", Título="El holandés errante", Idioma="alemán")
    assert lines(result, "084", "240") == ["084 ## $aSQ51", "240 14 $aDer fliegende Holländer"]
    assert provenance(result, "240").needs_review


WORKS = ["Sonata (Joseph Haydn)", "Nocturno (John Field)", "Balada (Edvard Grieg)", "Vals (Erik Satie)"]


@pytest.mark.parametrize(
    ("composers", "pianists", "main", "added"),
    [
        (2, 1, "Haydn, Joseph", ["Field, John", "Gil, Ana"]),
        (3, 0, None, ["Haydn, Joseph", "Field, John", "Grieg, Edvard"]),
        (3, 1, "Gil, Ana", ["Haydn, Joseph", "Field, John", "Grieg, Edvard"]),
        (3, 2, "Haydn, Joseph", ["Field, John", "Grieg, Edvard", "Gil, Ana", "Mas, Luis"]),
        (4, 0, None, []),
        (4, 2, "Gil, Ana", ["Mas, Luis"]),
    ],
)
def test_the_tables_of_composers_and_performers(composers, pianists, main, added):
    names = "; ".join(["Ana Gil (piano)", "Luis Mas (piano)"][:pianists])
    cells = {"Obras (compositor)": "; ".join(WORKS[:composers]), "Intérpretes": names}
    record = draft(Título="Música de tarde", Género="clásica", **cells).record
    assert [field["a"] for field in record.get_fields("100")] == ([main] if main else [])
    assert [field["a"] for field in record.get_fields("700")] == added


def test_a_body_with_two_names_is_entered_in_the_language_of_cataloguing():
    result = draft(Título="Kantuz", Coro="Orfeón Pamplonés", Idioma="euskera", Género="coral")
    assert lines(result, "110", "901") == ["110 2# $aIruñeko Orfeoia", "901 2# $aOrfeón Pamplonés"]


def test_traditional_music_takes_its_place():
    result = draft(
        Título="Cantos del valle", Grupo="Los del Río Seco", Género="música tradicional de Navarra"
    )
    assert lines(result, "084", "655") == [
        "084 ## $aSR399",
        "655 #1 $aMúsicas tradicionales$zNavarra",
        "655 #4 $aHerri-musika$zNafarroa",
    ]


def test_an_interview_is_entered_under_the_person_interviewed():
    result = draft(
        Título="Una vida en el mar",
        Entrevistada="Rey, Carmen",
        Entrevistador="Soler, Jaime",
        Idioma="castellano",
    )
    assert str(result.record.leader)[6] == "i"
    assert lines(result, "084", "100", "600", "700") == [
        "084 ## $aSZ2",
        "100 1# $aRey, Carmen",
        "600 11 $aRey, Carmen$vEntrevistas",
        "600 14 $aRey, Carmen$vElkarrizketak",
        "700 1# $aSoler, Jaime",
    ]


def test_other_forms_come_with_their_notes():
    result = draft(
        Título="Mar de fondo", Grupo="Los Cormoranes", Otro_soporte="casete", URL="https://example.org/mar"
    )
    assert lines(result, "530", "776", "856") == [
        "530 ## $aDisponible en Internet",
        "530 ## $aDisponible en casete",
        "776 0# $tMar de fondo (Casete)",
        "856 41 $uhttps://example.org/mar$yInternet (Publicación)",
    ]


@pytest.mark.parametrize("profile", ["rc", "isbd"])
def test_other_profiles_have_none_of_the_networks_fields(profile):
    result = draft(
        profile, Título="Soleares", Cantante="Rosa Vega", Género="flamenco", Soporte="casete, Dolby"
    )
    assert not lines(result, "084", "59", "9")
    assert result.record["008"].data[18:22] == "flnn"
    assert [line.rstrip(".") for line in lines(result, "500", "655")] == [
        "500 ## $aSonido Dolby",
        "655 #4 $aFlamenco",
    ]


def test_key_opus_and_a_live_recording_may_have_columns_of_their_own():
    result = draft(
        Compositor="Brahms, Johannes",
        Título="Sinfonía n. 1",
        Tonalidad="do menor",
        Opus="68",
        En_directo="sí",
    )
    assert lines(result, "240", "518") == [
        "240 10 $aSinfonías$nn. 1, op. 68$rdo menor",
        "518 ## $aGrabación en directo",
    ]
