import io
import random
import re

import pytest

from fitxa.marc import read_records
from fitxa.policy.cards import cards_for
from fitxa.validation.engine import all_rules
from tests.validation.records import fixed, mend, record, validator
from tests.validation.test_every_rule import assert_fixing_is_safe, mutated

LEADER, SOURCE = "LDR 00000nz##a2200000n##4500", "670 ## $aMareas vivas, 2019"
BOTH, SPANISH = "040 ## $aB0001$bbaqspa$cB0001", "040 ## $aB0001$bspa$cB0001"
PERSON = [LEADER, "008 240115nnaadznnaabn##########|n#aac#####c", BOTH, "100 1# $aIriarte, Nerea", SOURCE]
BODY = [LEADER, "008 240115nnaadznnaabn##########|n#anc#####c", BOTH, "110 2# $aFareros", SOURCE]
MEETING = [
    LEADER,
    "008 240115nnsadznnaabn##########|n#anc#####c",
    SPANISH,
    "111 2# $aJornadas de Faros",
    SOURCE,
]
TOPIC = [
    LEADER,
    "008 240115dnsadznnbabn##########|n#anc#####c",
    SPANISH,
    "150 #1 $aFaros",
    SOURCE,
    "750 #4 $aItsasargiak",
]
PLACE = [*TOPIC[:3], "151 #1 $aBilbao", SOURCE, "751 #4 $aBilbo"]
SERIES = [
    LEADER,
    "008 240115nnaadzaaaaan##########|n#anc#####c",
    BOTH,
    "130 #0 $aFaros",
    "643 ## $aBilbao$bKaia",
]
SERIES += ["644 ## $af", "645 ## $at", "646 ## $as", SOURCE]

# The rule, a sound record, the lines that spoil it, and a line that fixing writes (None: it has no fix).
CASES = [
    ("other-agency", PERSON, ["040 ## $aDLC$beng$cDLC", fixed(8, "#", PERSON)], None),
    ("leader", PERSON, ["LDR 00000nz##a2200000o##4500"], LEADER),
    ("fixed-code", PERSON, [fixed(14, "b", PERSON)], PERSON[1]),
    ("fixed-code", TOPIC, [fixed(6, "#", TOPIC), "150 #1 $aFaros$zBizkaia"], TOPIC[1]),
    ("catalogue-language", PERSON, [fixed(8, "s", PERSON)], PERSON[1]),
    ("references-code", PERSON, ["400 1# $aIriarte Soto, Nerea"], fixed(29, "a", PERSON)),
    ("status", PERSON, [fixed(33, "d", PERSON)], PERSON[1]),
    ("status", PERSON, [fixed(33, "a", PERSON)], None),
    ("service-only", TOPIC, ["150", "750", "155 #1 $aRock", "755 #4 $aRock"], None),
    ("cataloguing-source", PERSON, ["040 ## $aB0001$bbaqspa"], BOTH),
    ("cataloguing-source", PERSON, ["040 ## $aB0001$bbaqspa$cG0002"], f"{BOTH}$dG0002"),
    ("cataloguing-source", PERSON, ["040 ## $aB0001$beng$cB0001"], None),
    ("surname-capitals", PERSON, ["100 1# $aIRIARTE, Nerea"], PERSON[3]),
    ("maria", PERSON, ["100 1# $aIriarte, Mª Luz"], "100 1# $aIriarte, María Luz"),
    ("initials", PERSON, ["100 1# $aIriarte,J.L."], "100 1# $aIriarte, J. L."),
    ("initials", BODY, ["110 2# $aA. B. C."], "110 2# $aA.B.C."),
    ("hyphen", PERSON, ["100 1# $aIriarte - Soto, Nerea"], "100 1# $aIriarte-Soto, Nerea"),
    ("special-character", PERSON, ["100 1# $aHøst, Åse"], "400 1# $aHøst, Åse"),
    ("special-character", PERSON, ["100 0# $a@nerea"], None),
    ("numeration", PERSON, ["100 1# $aSancho$bIV"], "100 0# $aSancho$bIV"),
    ("needless-addition", PERSON, ["100 1# $aIriarte, N.$qNerea$d1970-"], None),
    ("date-words", PERSON, [SPANISH, "100 1# $aSoto, Ana$dh. 1640"], "100 1# $aSoto, Ana$dm. 1640"),
    ("variant-dates", PERSON, ["100 1# $aSoto, Ana$d1970-", "400 0# $aAnita"], "400 0# $aAnita$d1970-"),
    ("band-references", BODY, ["110 2# $aLos Fareros", "678 ## $aGrupo musical"], "410 2# $aFareros, Los"),
    ("group-note", BODY, ["678 ## $aGrupo musical"], "678 ## $aMusika taldea"),
    ("meeting-number", MEETING, ["111 2# $aJornadas de Faros$nIV"], "111 2# $aJornadas de Faros$n4ª"),
    ("meeting-number", MEETING, ["111 2# $aIV Jornadas de Faros"], None),
    ("meeting-place", MEETING, ["111 2# $aForo$cBilbo, Eibar, Deba"], "111 2# $aForo$cBilbao etc."),
    ("language-indicator", TOPIC, ["150 ## $aFaros"], TOPIC[3]),
    ("language-indicator", TOPIC, ["150 #4 $aFaros"], None),
    ("century", TOPIC, ["150 #1 $aFaros$xSiglo XIX"], "150 #1 $aFaros$yS. XIX"),
    ("subdivision-order", TOPIC, ["150 #1 $aFaros$vGuías$zBizkaia"], None),
    ("place-name", PLACE, ["151 #1 $aBilbo"], None),
    ("place-name", PLACE, ["151 #1 $aEibar (Gipuzkoa)"], None),
    (
        "work-language",
        SERIES,
        [SPANISH, "130 #0 $aFaros$lEspañol-Inglés-Francés"],
        "130 #0 $aFaros$lPolíglota",
    ),
    ("one-class-number", TOPIC, ["080 1# $a627.7; 656.6"], None),
    ("twin", PERSON, ["100 0# $aPío$bIX$cPapa"], None),
    ("link", TOPIC, ["750 #1 $aItsasargiak"], TOPIC[-1]),
    ("link", TOPIC, ["750", "751 #4 $aItsasargiak"], None),
    ("circular-reference", PERSON, [fixed(29, "a", PERSON), "400 1# $aIriarte, Nerea"], PERSON[1]),
    ("control-subfield", TOPIC, [fixed(29, "a", TOPIC), "550 #1 $wx$aCostas"], None),
    (
        "control-subfield",
        BODY,
        ["510 2# $wb$aTorreros", "665 ## $aCambió de nombre$aTorreros"],
        "510 2# $wbnnd$aTorreros",
    ),
    ("source", PERSON, ["670"], None),
    ("web-source", PERSON, ["670 ## $aWWW VIAF, 15-01-2024"], "670 ## $aWWW VIAF, 2024-01-15"),
    ("web-source", PERSON, ["670 ## $aWWW WorldCat, 2024-01-15"], None),
    ("source-languages", PERSON, [f"{SOURCE}$bcub. (Nerea Iriarte)"], f"{SOURCE}$baz. (Nerea Iriarte)"),
    ("attribute-languages", PERSON, ["374 ## $aEscritora"], None),
    ("series-treatment", SERIES, ["645"], "645 ## $at"),
    ("series-treatment", SERIES, ["643"], None),
    ("series-treatment", SERIES, ["646 ## $ax"], None),
]


def found(subject):
    return {finding.rule.removeprefix("authority-"): finding for finding in validator("eips").check(subject)}


@pytest.mark.parametrize(("rule", "base", "lines", "mended"), CASES)
def test_each_fault_is_found_and_fixed_where_it_can_be(rule, base, lines, mended):
    assert all(
        finding.severity == "info" and name != rule for name, finding in found(record(base=base)).items()
    )
    subject = record(*lines, base=base)
    assert found(subject)[rule].fixable == bool(mended)
    if mended:
        assert mended in mend(subject, "eips")
        assert rule not in found(subject)


def test_every_rule_has_a_case_and_a_card():
    rules = [rule for rule in all_rules() if rule.id.startswith("authority-")]
    assert {rule.id for rule in rules} == {f"authority-{case[0]}" for case in CASES}
    assert [rule.cites for rule in rules if not cards_for(rule.cites)] == []


def test_a_hanging_basque_hyphen_is_right():
    assert "hyphen" not in found(record("150 #1 $aHaur- eta gazte-antzerkia", base=TOPIC))


def test_fixing_damaged_authority_records_is_safe():
    chance = random.Random(1)
    spoilt = [record(*lines, base=base) for _, base, lines, _ in CASES]
    for source in spoilt * 12:
        assert_fixing_is_safe(mutated(source, chance.choice(spoilt), chance), "eips")


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        (1554, "surname-capitals"),
        (2006, "numeration"),
        (2285, "variant-dates"),
        (2690, "link"),
        (2972, "twin"),
        (3812, "link"),
    ],
)
def test_mistakes_in_the_manuals_own_examples(shared, line, rule):
    lines = (shared / "manuals" / "authorities.txt").read_text().split("\n")[line - 1 :]
    fields = []
    for text in filter(str.strip, lines):
        if not re.match(r" *T\d{3} ", text) or (fields and "T040" in text):
            break
        fields.append(text.strip())
    [read] = read_records(io.BytesIO("\n".join([LEADER, *fields]).encode()), "example")
    assert rule in found(read.record)


@pytest.mark.parametrize("name", ["auth-1066.mrc", "auth-folio.mrc"])
def test_another_agencys_file_is_not_held_to_the_manual(shared, name):
    with (shared / "data" / "records" / name).open("rb") as stream:
        records = [read.record for read in read_records(stream, name)]
    rules = {finding.rule for subject in records for finding in validator("eips").check(subject)}
    assert {rule for rule in rules if rule.startswith("authority-")} == {"authority-other-agency"}
