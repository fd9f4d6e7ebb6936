import re
from functools import cache

import pytest

from fitxa.errors import KnowledgeError
from fitxa.policy import cards as module
from fitxa.policy.cards import cards, cards_for, within
from fitxa.retrieval.document import Document
from fitxa.retrieval.entries import PASSAGE_CHARACTERS
from fitxa.retrieval.known import known_manuals
from fitxa.retrieval.sections import split_sections
from fitxa.text import decode, words

MANUALS = list(known_manuals())
RUN = 8
# The first lost its heading in extraction; the second is headed T546 by a slip.
UNHEADED = {"sound:T024", "computer:T586"}


@cache
def opened(shared, manual):
    document = Document(decode((shared / "manuals" / f"{manual}.txt").read_bytes(), manual))
    return document, split_sections(document, known_manuals()[manual])


def runs(text):
    found = words(text)
    return set(zip(*(found[start:] for start in range(RUN)), strict=False))


@pytest.mark.parametrize(
    ("section", "broader", "expected"),
    [
        ("1.4.6D", "1.4", True),
        ("1.4.6D", "1.4.6", True),
        ("14.2.2Aa", "14.2.2A", True),
        ("A.3.2.8", "A.3", True),
        ("1.10.1", "1.1", False),
        ("14.2", "1", False),
        ("1.4", "1.4.6", False),
        ("Appendix II", "Appendix I", False),
    ],
)
def test_within(section, broader, expected):
    assert within(section, broader) is expected


def test_a_citation_opens_its_rule_and_a_broader_one_opens_more():
    rule, area = cards_for("rc:1.4.6F"), cards_for("rc:1.4")
    assert [card.section for card in rule] == ["1.4.6F"]
    assert set(rule) < set(area)
    assert all(card.section.startswith("1.4") for card in area)


def test_a_citation_finer_than_the_cards_opens_the_card_that_holds_it():
    assert any("et al." in card.en for card in cards_for("rc:1.1.7Dc"))
    assert cards_for("rc:15.1.2Ba5") == cards_for("rc:15.1.2Ba") != []


def test_a_heading_may_be_cited_by_its_first_words():
    assert {card.section for card in cards_for("sound:GOIBURUA")} == {"GOIBURUA (EE)"}
    assert {card.section for card in cards_for("rc:Appendix I")} == {"Appendix I"}


def test_a_tag_narrows_a_citation_unless_nothing_is_left():
    assert set() < set(cards_for("rc:1", "490")) < set(cards_for("rc:1"))
    assert cards_for("rc:1.4.6F", "999") == cards_for("rc:1.4.6F")


def test_a_field_without_a_section_opens_the_cards_on_its_tag():
    assert "T6XX" in {card.section for card in cards_for("computer:T650")}
    found = cards_for("marc21:245")
    assert found[0].section == "T245"
    assert all(card.bears_on("245") for card in found)


@pytest.mark.parametrize("citation", ["", "rc", "rc:", "rc:99.1", "rc:1.77", "rda:1.1", "../rc:1", "marc21:"])
def test_an_unknown_citation_opens_nothing(citation):
    assert cards_for(citation) == []


def test_every_difference_cites_a_card_of_another_manual():
    differences = [(card, other) for card in cards() for other in card.differs]
    assert differences
    for card, other in differences:
        assert cards_for(other), card.key
        assert not other.startswith(f"{card.manual}:"), card.key


@pytest.mark.parametrize(
    ("card", "fault"),
    [
        ("{id: a, section: '1', es: x, eu: x}", "cards.0.en"),
        ("{id: a, section: '1', es: x, eu: x, en: x, tags: ['24']}", "cards.0.tags"),
        ("{id: a, section: '1', es: x, eu: x, en: x, line: 3}", "cards.0.line"),
        ("&a {id: a, section: '1', es: x, eu: x, en: x}, *a", "two cards have the id a"),
    ],
)
def test_a_faulty_card_is_named(card, fault, tmp_path, monkeypatch):
    (tmp_path / "cards" / "local").mkdir(parents=True)
    content = f"{{manual: local, chapter: Ours, materials: [all], cards: [{card}]}}"
    (tmp_path / "cards" / "local" / "ours.yaml").write_text(content)
    monkeypatch.setenv("FITXA_KNOWLEDGE", str(tmp_path))
    with pytest.raises(KnowledgeError, match=fault):
        module._cards_of.__wrapped__("local")


def test_no_card_shares_a_long_run_of_words_with_a_manual(shared):
    theirs = set().union(*(runs(opened(shared, manual)[0].text) for manual in MANUALS))
    copied = {
        card.key: " ".join(min(common))
        for card in cards()
        for text in (card.es, card.eu, card.en, card.terms, card.asked)
        if (common := runs(text) & theirs)
    }
    assert copied == {}


@pytest.mark.parametrize("manual", MANUALS)
def test_each_card_links_to_one_passage_of_the_section_that_it_cites(shared, manual):
    document, sections = opened(shared, manual)
    assert cards(manual)
    for card in cards(manual):
        (span,) = document.follow(card.link)
        assert span.end - span.start <= PASSAGE_CHARACTERS, card.key
        there = [name for name, (start, end) in sections if start < span.end and end > span.start]
        assert card.citation in UNHEADED or any(within(name, card.section) for name in there), card.key
        assert set(card.covers) <= set(there), card.key


@pytest.mark.parametrize("manual", MANUALS)
def test_the_cards_cover_nearly_every_section(shared, manual):
    """Run with -s for the list of those that they do not."""
    document, sections = opened(shared, manual)
    covered = {name for card in cards(manual) for name in (card.section, *card.covers)}
    # A heading alone, or a bare "see 1.4", states no rule.
    stating = {name for name, span in sections if len(re.sub(r"\s", "", document.text[slice(*span)])) > 200}
    missing = sorted(stating - covered)
    print(f"{manual}: no card for {len(missing)} of {len(stating)} sections: {', '.join(missing)}")
    assert len(missing) <= 0.1 * len(stating)
