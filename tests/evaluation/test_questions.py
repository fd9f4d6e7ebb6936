import pytest

from fitxa.answering import Answerer
from fitxa.evaluation.questions import (
    QuestionCase,
    QuestionResult,
    holds_evidence,
    in_section,
    read_question_cases,
    run_questions,
    summarise_questions,
)
from fitxa.resources import CASES
from fitxa.retrieval import Source
from fitxa.settings import load_settings


def source(section, **values):
    return Source(
        **{"manual": "rc", "section": section, "citation": "", "summary": "", "passage": None} | values
    )


def test_figures_worked_out_by_hand():
    rows = [("rc", "es", 1, True), ("rc", "eu", 4, False), ("isbd", "es", 0, True), ("isbd", "es", 2, True)]
    rows += [(None, "es", 0, False), (None, "eu", 0, False), (None, "eu", 0, True)]
    results = [
        QuestionResult(
            id="", question="", section=None, manual=manual, lang=lang, rank=rank, answered=answered
        )
        for manual, lang, rank, answered in rows
    ]
    summary = summarise_questions(results)
    figures = summary.figures
    assert (figures["hit_at_1"], figures["hit_at_5"], figures["mrr"]) == (
        1 / 4,
        3 / 4,
        (1 + 1 / 4 + 1 / 2) / 4,
    )
    assert (figures["wrong_refusals"], figures["right_refusals"]) == (1 / 4, 2 / 3)
    assert figures["by_manual"]["isbd"]["hit_at_5"] == figures["by_language"]["eu"]["right_refusals"] == 1 / 2
    assert figures["by_manual"]["rc"]["right_refusals"] is None
    assert [row[3] for row in summary.details[0].rows] == ["declined", "not found", "answered"]


def test_evidence_is_compared_by_its_folded_letters_and_digits():
    case = QuestionCase(question="", manual="rc", evidence=["...", "Título, nº 2"])
    assert holds_evidence(source("1", passage="el TITU-\nLO Nº2"), case)
    assert not holds_evidence(source("1", passage="el título nº 3"), case)
    assert not holds_evidence(source("1"), case)


@pytest.mark.parametrize(
    ("cited", "found", "hit"),
    [
        ("T008/35-37", source("T008"), True),
        ("T180/T185", source("T185"), True),
        ("11.5 (footnote 1)", source("11.5.2"), True),
        ("2.5.3Ag", source("2.5.3A", covers=["2.5.3Ag"]), True),
        ("2.5.3Ag", source("2.5.3A", covers=["2.5.3Ab"]), False),
        ("1. eranskina", source("1. ERANSKINA Generoak"), True),
        ("1.1", source("1.10"), False),
        ("1.1", source("1.1", manual="isbd"), False),
    ],
)
def test_scoring_by_section(cited, found, hit):
    assert in_section(found, QuestionCase(question="", manual="rc", section=cited)) is hit


def test_without_the_manual_a_case_is_scored_by_section_and_a_bad_one_counts_as_missed(card_index):
    cases = [
        QuestionCase(question=text, manual="rc", section="1.4.6F", evidence=["x"]) for text in ("1.4.6F", "")
    ]
    found, empty = run_questions(Answerer(load_settings(), card_index), cases)
    assert (found.rank, found.scored_by) == (1, "section")
    assert (empty.rank, empty.answered) == (0, False)
    assert "empty" in empty.error


def test_shipped_cases_are_sound_and_quote_no_manual():
    read = [read_question_cases(path) for path in CASES.glob("questions*.jsonl")]
    assert read
    assert not any(problems or any(case.evidence for case in cases) for cases, problems in read)


def test_the_gold_questions_meet_their_floors(full_index, shared):
    cases, _ = read_question_cases(shared / "gold" / "questions.jsonl")
    figures = summarise_questions(run_questions(Answerer(load_settings(), full_index), cases)).figures
    assert figures["scored_by_section"] == 0
    assert figures["hit_at_5"] >= 0.8
    assert all(
        part["hit_at_5"] >= 0.7 for kind in ("by_manual", "by_language") for part in figures[kind].values()
    )
    assert figures["right_refusals"] >= 0.75
    assert figures["wrong_refusals"] <= 0.15
