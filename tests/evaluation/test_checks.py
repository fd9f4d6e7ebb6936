"""The seeded-fault suite, which is also the test of the network's rules."""

import pytest

from fitxa.evaluation.checks import run_checks
from fitxa.policy.profiles import load_profile


@pytest.fixture(scope="module")
def figures(shared):
    result = run_checks(shared / "gold" / "drafts.jsonl", load_profile("eips"), seed=3)
    assert result.problems == []
    return result.figures


def test_faults_are_found_and_restored(figures):
    assert figures["kinds"] >= 50
    assert figures["fitxa"]["found"] >= 0.97
    assert figures["fitxa"]["restored"] >= 0.95


def test_what_is_right_is_left_alone(figures):
    assert [figures["fitxa"][name] for name in ("false_alarms", "changed", "damaged")] == [0, 0, 0]


def test_the_other_validators_are_heard(figures):
    assert 0 < figures["marclint"]["found"] < 1
    assert 0 < figures["marcvalidate"]["found"] < 1
