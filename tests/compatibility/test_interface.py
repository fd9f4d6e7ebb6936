from tests.compatibility.interface import pinned, public


def test_what_is_public_is_exactly_what_is_pinned():
    now, promised = public(), pinned()
    assert sorted(promised - now) == [], "programs rely on these; they may not go or change"
    assert sorted(now - promised) == [], "to promise these too, run python -m tests.compatibility.interface"
