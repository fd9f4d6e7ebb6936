"""Three-way merging, run in the browser that uses it."""

import random

MERGE = """async (cases) => {
    const { merge } = await import("/static/marc/merge.js");
    const { rowsOf, lineOf } = await import("/static/marc/rows.js");
    const field = (line) => ({ [line.slice(0, 3)]: { ind1: " ", ind2: " ", subfields: [{ a: line.slice(4) }] } });
    const rows = (lines) => rowsOf({ leader: "leader", fields: lines.map(field) });
    return cases.map(([base, mine, theirs, keep]) => {
        const merged = merge(rows(base), rows(mine), rows(theirs));
        for (const clash of merged.clashes) clash.keep = keep;
        return [merged.clashes.length, merged.result().slice(1).map((row) => lineOf(row).replace("## $a", ""))];
    });
}"""
BASE = ["245 T", "500 A", "500 B"]
CASES = [
    # mine, theirs, which stays in a clash, clashes, result
    (["245 U", "500 A", "500 B"], ["245 T", "500 A", "500 C"], "mine", 0, ["245 U", "500 A", "500 C"]),
    (["245 U", "500 A", "500 B"], ["245 U", "500 A", "500 B"], "mine", 0, ["245 U", "500 A", "500 B"]),
    (["245 U", "500 A", "500 B"], ["245 V", "500 A", "500 B"], "mine", 1, ["245 U", "500 A", "500 B"]),
    (["245 U", "500 A", "500 B"], ["245 V", "500 A", "500 B"], "theirs", 1, ["245 V", "500 A", "500 B"]),
    (["245 T", "500 A"], ["245 T", "500 A", "500 C"], "theirs", 1, ["245 T", "500 A", "500 C"]),
    (["245 T", "500 A", "500 C"], ["245 T", "500 A"], "theirs", 1, ["245 T", "500 A"]),
    ([*BASE, "700 N"], [*BASE, "700 N"], "mine", 0, [*BASE, "700 N"]),
    (["245 T", "500 B", "500 A"], ["100 N", *BASE], "mine", 0, ["100 N", "245 T", "500 B", "500 A"]),
    (["245 U", "500 A", "500 B"], ["245 T", "500 B", "500 A"], "mine", 0, ["245 U", "500 B", "500 A"]),
]


def test_known_merges(me):
    me.go("rules")
    results = me.page.evaluate(MERGE, [[BASE, mine, theirs, keep] for mine, theirs, keep, *_ in CASES])
    assert results == [[clashes, result] for *_, clashes, result in CASES]


def test_no_edit_is_lost_or_doubled(me):
    chance = random.Random(8)

    def tag():
        return chance.choice(["245", "500", "500", "700"])

    def edited(base, who):
        lines = [f"{line} {who}" if chance.random() < 0.3 else line for line in base if chance.random() > 0.2]
        lines += [f"{tag()} new {who} {n}" for n in range(chance.randrange(3))]
        return chance.sample(lines, len(lines)) if chance.random() < 0.2 else lines

    bases = [sorted(f"{tag()} {n}" for n in range(chance.randrange(8))) for _ in range(400)]
    cases = [[base, edited(base, "mine"), edited(base, "theirs"), "both"] for base in bases]
    me.go("rules")
    for (base, mine, theirs, _), (_, result) in zip(cases, me.page.evaluate(MERGE, cases), strict=True):
        written = {*mine, *theirs} - set(base)
        untouched = set(base) & set(mine) & set(theirs)
        assert sorted(result) == sorted(written | untouched), (base, mine, theirs)
