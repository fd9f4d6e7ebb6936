"""How often headings come out right, with no catalogue loaded.

    python evals/benchmarks/headings.py [--bne FOLDER] [--misses]

Three measures: the model-labelled cases of evals/cases/headings.jsonl; the personal names of real BNE records,
put in direct order and formed again; and the name entries of the books in the open draft cases.
"""

import argparse
import json
import re
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fitxa import Copilot
from fitxa.authorities.forms import name_form
from fitxa.authorities.headings import form_heading
from fitxa.marc import field_to_line, omit_field_punctuation, read_records
from fitxa.marc.fields import control_value
from fitxa.text import tidy

ROOT = Path(__file__).parents[2]
CASES = ROOT / "evals" / "cases"
NAME_TAGS = ("100", "110", "111", "700", "710", "711")


class Outcome(NamedTuple):
    given: str
    expected: str
    found: str
    guess: bool = False


def cases(name: str) -> list[dict]:
    return [json.loads(line) for line in (CASES / name).read_text("utf-8").splitlines()]


def gold(*, informed: bool) -> Iterator[Outcome]:
    for case in cases("headings.jsonl"):
        result = form_heading(case["name"], *((case["kind"], case["lang"]) if informed else ()))
        yield Outcome(case["name"], case["heading"], result.heading, result.guess)


def bne_names(folder: Path) -> dict[str, str]:
    """Each distinct 100, 600 or 700 $a, with the language that the drafter would give as its hint."""
    names: dict[str, str] = {}
    for path in sorted(path for path in folder.rglob("*") if path.suffix in (".mrc", ".xml")):
        with path.open("rb") as stream:
            records = [read.record for read in read_records(stream, str(path)) if read.record]
        for record in records:
            text = control_value(record, "008")[35:38]
            originals = [code for field in record.get_fields("041") for code in field.get_subfields("h")]
            for field in record.get_fields("100", "600", "700"):
                name = tidy(omit_field_punctuation(field).get("a") or "").rstrip(",")
                if name:
                    names.setdefault(name, originals[-1] if originals and field.tag == "100" else text)
    return names


def round_trip(names: dict[str, str], *, hinted: bool) -> Iterator[Outcome]:
    for heading, language in names.items():
        family, _, given = heading.partition(", ")
        direct = re.sub(r"(?<=\b[dl]') ", "", f"{given} {family}".strip())
        form = name_form(direct, "person", language if hinted else "")
        yield Outcome(direct, heading, form.subfields[0][1], form.guess)


def drafted_entries() -> Iterator[Outcome]:
    copilot = Copilot(model=None)
    for case in cases("drafts.jsonl") + cases("drafts-tuning.jsonl"):
        if case["material"] == "book":
            [draft] = copilot.draft(case["metadata"])
            found = [field_to_line(field) for field in draft.record.get_fields(*NAME_TAGS)]
            for line in case["record"]:
                if line[:3] in NAME_TAGS:
                    yield Outcome(case["id"], line, line if line in found else " | ".join(found))


def report(title: str, outcomes: list[Outcome], show_misses: bool) -> None:
    misses = [outcome for outcome in outcomes if outcome.found != outcome.expected]
    right, guesses = len(outcomes) - len(misses), sum(outcome.guess for outcome in outcomes)
    flagged = (
        f"; {guesses} marked as guesses, {sum(miss.guess for miss in misses)} of them wrong"
        if guesses
        else ""
    )
    print(f"{title}: {right} of {len(outcomes)} ({right / len(outcomes):.1%}){flagged}")
    for miss in misses if show_misses else ():
        print(f"    {miss.given} -> {miss.found}{' (guess)' * miss.guess}, not {miss.expected}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--bne", type=Path, default=ROOT.parent / "shared" / "data" / "bne")
    parser.add_argument("--misses", action="store_true", help="list what came out wrong")
    options = parser.parse_args()
    report("Gold headings", list(gold(informed=True)), options.misses)
    report("Gold headings, kind and language withheld", list(gold(informed=False)), options.misses)
    if names := bne_names(options.bne):
        started = time.process_time()
        report("BNE names, no language", list(round_trip(names, hinted=False)), options.misses)
        each = (time.process_time() - started) / len(names)
        report(
            "BNE names, the item's language as a hint", list(round_trip(names, hinted=True)), options.misses
        )
        print(f"CPU time for a name not seen before: {each * 1e6:.0f} µs")
    else:
        print(f"No BNE records in {options.bne}")
    report("Name entries of books drafted from rows", list(drafted_entries()), options.misses)


if __name__ == "__main__":
    main()
