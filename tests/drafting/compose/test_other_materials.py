import json

import pytest

from fitxa import DraftOptions
from fitxa.materials import Material
from fitxa.resources import CASES
from tests.drafts import draft_text, lines, only_draft, provenance

GOLD = [json.loads(line) for line in (CASES / "drafts-other-materials.jsonl").read_text().splitlines()]
DEFINING = ("LDR", "007", "254", "255", "260", "300", "310", "362", "773")


def row(material, profile="eips", **cells):
    cells = {"Título": "Marea roja", "Idioma": "castellano"} | cells
    return only_draft(cells, profile=profile, options=DraftOptions(material=Material(material)))


@pytest.mark.parametrize("source", ["metadata", "text"])
@pytest.mark.parametrize("case", GOLD, ids=lambda case: case["id"])
def test_each_material_has_its_leader_special_area_and_extent(case, source):
    options = DraftOptions(material=Material(case["material"]))
    if source == "metadata":
        draft = only_draft(case["metadata"], options=options)
    else:
        draft = draft_text(options=options, notes=case["notes"], **case["surfaces"])
    assert lines(draft, *DEFINING) == [line for line in case["record"] if line.startswith(DEFINING)]
    assert [found for found in draft.findings if found.severity == "error"] == []


@pytest.mark.parametrize("profile", ["eips", "rc", "isbd"])
@pytest.mark.parametrize("material", sorted({case["material"] for case in GOLD}))
def test_a_bare_title_gives_a_well_formed_record(material, profile):
    draft = row(material, profile)
    assert len(draft.record["008"].data) == 40
    assert not [
        found for found in draft.findings if found.rule in ("fixed-code", "fixed-length", "leader-code")
    ]


def test_a_video_without_a_general_designation_names_its_carrier_in_full():
    draft = row("video", "isbd", Soporte="1 DVD", Duración="3 min 30 s")
    assert draft.record["300"]["a"].startswith("1 videodisco (DVD) (3 min 30 s)")


def test_a_map_takes_its_scale_from_the_title_or_says_that_it_has_none():
    assert lines(row("map", Título="Álava 1:100000"), "255") == ["255 ## $aEscala 1:100.000"]
    assert provenance(row("map"), "255").needs_review


def test_a_later_issue_gives_no_first_year():
    draft = row("serial", Numeración="n.º 40 (junio 2011)", Año="2011")
    assert draft.record["008"].data[6:15] == "cuuuu9999"
    assert lines(draft, "362", "500") == ["500 ## $aDescripción basada en: n. 40 (jun. 2011)"]
    assert provenance(draft, "260").needs_review


def test_a_part_without_its_host_says_so():
    assert "no-host" in [found.rule for found in row("component").findings]
