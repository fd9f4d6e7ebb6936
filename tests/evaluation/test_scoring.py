"""Every expected figure here is worked out from the scoring method, not from the code."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fitxa.evaluation.cases import Case
from fitxa.evaluation.facts import compare
from fitxa.evaluation.figures import share
from fitxa.evaluation.scoring import Accuracy, baselines, invented
from fitxa.marc import from_lines

GOLD = [
    "LDR 00000nam#a2200000#c#4500",  # 1 fact
    "008 240115s2019####sp############000#1#baq#c",  # 3
    "020 ## $a978-84-17318-52-9",  # 1
    "040 ## $aB0116$bbaq$cELS",  # 1
    "100 1# $aOlano, Miren",  # 1
    "245 10 $aItsasoa$b: poemak$cMiren Olano",  # 3, and the indicators
    "260 ## $aBilbo$bMaiatz$c2019",  # 3
]


def counts(gold, draft):
    return compare(from_lines(gold), from_lines(draft)).counts


def test_a_record_has_the_facts_that_the_method_names():
    assert counts(GOLD, GOLD) == (14, 0, 0)
    assert compare(from_lines(GOLD), None).counts == (0, 0, 14)


def test_one_draft():
    draft = [
        *GOLD[:4],
        "245 00 $aItsasoa$cMiren Olano",
        "260 ## $aBilbo$bMaiatz$c2018",
        "700 1# $aOlano, Miren",
    ]
    found = compare(from_lines(GOLD), from_lines(draft))
    assert list(map(str, found.missing)) == [
        "100 $a Olano, Miren",
        "245/ind 10",
        "245 $b poemak",
        "260 $c 2019",
    ]
    assert list(map(str, found.extra)) == ["245/ind 00", "260 $c 2018", "700 $a Olano, Miren"]
    assert (found.f1, found.ready) == (20 / 27, False)


@pytest.mark.parametrize(
    ("gold", "draft"),
    [
        ("260 ## $aBilbo$c2019", "260 3# $a[Bilbo] :$c2019."),
        ("500 ## $aAño  nuevo", "500 ## $aAn\u0303o nuevo"),
        ("020 ## $a84-95306-41-7", "020 ## $a8495306417"),
        ("040 ## $aA$bspa", "040 ## $aB$bspa$cC"),
        ("008 240115s2019####sp############000#1#baq#c", "008 991231s2019####sp#a##########000#0#baq#d"),
        ("001 1", "001 2"),
    ],
)
def test_differences_that_do_not_count(gold, draft):
    assert counts([gold], [draft])[1:] == (0, 0)


@pytest.mark.parametrize(
    ("gold", "draft"),
    [
        ("245 10 $aItsasoa", "245 10 $aITSASOA"),
        ("260 ## $aIruña", "260 ## $aIruna"),
        ("017 ## $aSS 1-2019", "017 ## $aSS 12019"),
        ("040 ## $bspa", "040 ## $bbaq"),
        ("007 sd#fsngnnmmned", "007 sd#bsmennmpnue"),
        ("LDR 00000nam#a2200000#c#4500", "LDR 00000njm#a2200000#c#4500"),
    ],
)
def test_differences_that_count(gold, draft):
    assert counts([gold], [draft])[1:] == (1, 1)


def test_judgements_count_only_where_the_gold_has_that_kind():
    extras = ["080 ## $a82", "084 ## $aSR66", "520 ## $aText", "650 #4 $aItsasoa"]
    assert counts(GOLD, GOLD + extras) == (14, 0, 0)
    assert counts([*GOLD, "655 #4 $aPoesia"], GOLD + extras) == (14, 1, 1)


def test_a_repeated_fact_counts_each_time():
    assert counts(["505 00 $tA$tA$tB"], ["505 00 $tA$tB$tB$tB"]) == (3, 2, 1)  # with leader/06


def test_f1_is_over_all_facts_not_a_mean_of_cases():
    found = Accuracy.of([(18, 0, 0), (1, 1, 3)])
    assert (found.precision, found.recall, found.f1.value) == (19 / 20, 19 / 22, 38 / 42)
    assert found.ready.value == 0.5
    # A quarter of the resamples hold only the second case, and a quarter only the first.
    assert (found.f1.low, found.f1.high) == (pytest.approx(1 / 3), 1)


def test_an_interval_is_near_the_binomial_one():
    # 0.3 +- 1.96 * sqrt(0.3 * 0.7 / 400)
    found = share([True] * 120 + [False] * 280)
    assert (found.value, found.low, found.high) == pytest.approx((0.3, 0.255, 0.345), abs=0.008)


def test_baselines():
    golds = (["040 ## $bspa", "500 ## $aA"], ["040 ## $bspa", "500 ## $aB"], ["040 ## $bbaq"])
    found = baselines([Case("", from_lines(lines), "") for lines in golds], None)
    # Always answering leader/06 and `spa` gives 5 right, 1 extra and 3 missing.
    assert (found["empty"].f1.value, found["constant"].f1.value) == (0, 10 / 14)


def test_invented_is_narrower_than_wrong():
    draft = ["100 1# $aMiren, Olano$d1970-", "245 10 $aPoemak", "260 ## $a[Madrid]$bErein", "650 #4 $aUra"]
    found = invented(compare(from_lines(GOLD), from_lines(draft)), from_lines(GOLD), "ITSASOA\nMiren Olano")
    assert list(map(str, found)) == ["100 $d 1970-", "260 $b Erein"]


LINES = st.lists(
    st.builds("{} ## $a{}$b{}".format, st.sampled_from(["500", "700"]), *[st.sampled_from("xyz")] * 2)
)


@given(LINES, LINES)
def test_the_marks_in_the_report_agree_with_the_counts(gold, draft):
    found = compare(from_lines(["001 1", *gold]), from_lines(["001 1", *draft]))
    for side, wrong in (("gold", found.missing), ("draft", found.extra)):
        shown = [line for row in found.rows if (line := getattr(row, side))]
        assert sorted(p.fact for line in shown for p in line.pieces if p.state == "wrong") == sorted(wrong)
