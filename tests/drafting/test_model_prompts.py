"""The examples that a model is shown, and grounding against records known to be right."""

from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fitxa.description import Description, Evidence
from fitxa.drafting.finishing import finish
from fitxa.drafting.model import Reviser, briefing
from fitxa.drafting.model.grounding import Grounds
from fitxa.drafting.model.merging import merged
from fitxa.drafting.model.reply import DraftReply, ProposedField
from fitxa.drafting.model.wording import Wording
from fitxa.drafting.options import DraftOptions
from fitxa.drafting.worksheet import Worksheet
from fitxa.evaluation.cases import read_cases
from fitxa.llm import Model
from fitxa.marc import field_to_line, from_lines, serialise
from fitxa.materials import Material
from fitxa.policy.profiles import load_profile
from fitxa.settings import load_settings
from fitxa.validation import Validator
from tests.model_server import proposed

EIPS = load_profile("eips")
EXAMPLES = [
    pytest.param(example, id=f"{material}-{number}")
    for material in Material
    for number, example in enumerate(briefing.all_examples(material), 1)
]


def wording(text):
    return Wording(Evidence(line, "page") for line in text.splitlines())


def worksheet(*lines, text=""):
    description = Description("item", text=[Evidence(line, "page") for line in text.splitlines()])
    sheet = Worksheet(description, Material.BOOK, EIPS, "spa", "B0116", date(2024, 1, 15))
    for field in from_lines(lines).fields:
        sheet.add(field, "rc:1.1")
    return sheet


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_is_correct_and_in_no_gold_set(example):
    assert [f.message for f in Validator(EIPS).check(example.record) if f.severity == "error"] == []
    is_gold = briefing.is_withheld(example.record, [case.gold for case in read_cases().cases])
    assert not is_gold


@pytest.mark.parametrize("example", EXAMPLES)
def test_grounding_takes_nothing_from_a_correct_record(example):
    grounds = Grounds(EIPS, wording(example.item), [])
    shown = briefing.shown_record(example.record).splitlines()
    assert [field_to_line(grounds.entry(ProposedField(**proposed(line))).field) for line in shown] == shown


@pytest.mark.parametrize(
    ("name", "text", "found"),
    [
        ("Iturbide, Jon", "Jon Iturbidek itzulia", True),
        ("Sánchez, J.", "JOSE\nSANCHEZ", True),
        ("Fernández, Ana", "Ana Hernández", False),
        ("Gil, Ana", "Anaya y Gil", False),
    ],
)
def test_names_on_the_item(name, text, found):
    assert wording(text).has_name(name) is found


def test_fields_made_from_a_changed_one_go_with_it():
    first = worksheet(
        "245 00 $a50 rutas$hTexto", "246 1# $aCincuenta rutas", "700 1# $aGil, Ana", "700 1# $aSanz, Eva"
    )
    reply = DraftReply(
        fields=[proposed(line) for line in ("245 00 $aHayedos", "700 1# $aGil, Ana", "700 1# $aNadie")]
    )
    sheet = merged(first, reply, Grounds(EIPS, wording("Hayedos\nAna Gil"), []))
    assert list(map(field_to_line, sheet.record().fields)) == [
        "245 00 $aHayedos$hTexto",
        "700 1# $aGil, Ana",
        "700 1# $aSanz, Eva",
    ]


def test_similar_records_are_shown_and_vouch_for_subjects_only(model_server):
    similar = from_lines(["020 ## $a84-95306-41-7", "245 00 $aTorres", "650 #7 $aFaros", "852 ## $aShelf 9"])
    gold = from_lines(["245 00 $aLuces del norte", "520 ## $aThe answer"])
    model_server.script(
        {"fields": [proposed("650 #7 $aFaros", evidence=["Luces"]), proposed("020 ## $a84-95306-41-7")]}
    )
    reviser = Reviser(Model(load_settings(**model_server.settings)), Validator(EIPS), index=None)
    options = DraftOptions(retrieval=False, validation=False, withheld=(gold,))
    sheet = reviser.revise(worksheet("245 00 $aLuces", text="Luces"), options, [gold, similar]).sheet
    assert [(entry.field.tag, entry.doubt) for entry in sheet.entries] == [("245", None), ("650", None)]
    asked = model_server.requests[0].text
    assert ("$aTorres" in asked, "The answer" in asked, "Shelf" in asked) == (True, False, False)


TAGS = st.sampled_from(
    ["020", "041", "100", "110", "245", "260", "300", "490", "500", "650", "700", "LDR", "9", "²45"]
)
VALUES = st.sampled_from(["Luces", "Ana Gil", "2019", "[", " ; ", "", "$a", "\x1f"]) | st.text(max_size=8)
SUBFIELDS = st.fixed_dictionaries({"code": st.sampled_from([*"aabcdh4", "", "ab", "ñ"]), "value": VALUES})
FIELDS = st.builds(
    ProposedField,
    tag=TAGS,
    indicators=st.text("01#x ", max_size=3),
    subfields=st.lists(SUBFIELDS, max_size=4),
    evidence=st.lists(VALUES, max_size=2),
    rule=VALUES,
    from_image=st.booleans(),
)


@settings(max_examples=150)
@given(st.builds(DraftReply, fields=st.lists(FIELDS, max_size=5), remove=st.lists(TAGS), language=VALUES))
def test_any_reply_leaves_a_record_that_can_be_written(reply):
    lines = ("008 240115s2019####sp############000#1#spa#c", "020 ## $a84-95306-41-7", "245 00 $aLuces")
    first = worksheet(*lines, text="Luces\nAna Gil\n2019")
    grounds = Grounds(EIPS, Wording(first.description.text), [], saw_images=True)
    record = finish(merged(first, reply, grounds), Validator(EIPS), "model").record
    assert serialise([record], "mrc")
    assert (record["020"]["a"], len(record["008"].data), len(record.get_fields("245"))) == (
        "84-95306-41-7",
        40,
        1,
    )
    assert record["245"]["a"]
    assert list(map(field_to_line, first.record().fields)) == list(lines)
