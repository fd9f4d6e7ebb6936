"""Duplicates and suggestions, with half of a real export loaded and the other half as new items.

    python evals/benchmarks/catalogue_quality.py ../shared/data/bne

Two records of one export are taken as different editions, so the other half should raise no duplicate.
The duplicates to find are the loaded records themselves, described again: whole, without their
standard numbers and legal deposit, and with only a title in capitals, an author and a year.
"""

import argparse
import random
import tempfile
from collections import Counter
from pathlib import Path

from pymarc import Record

from fitxa import Copilot
from fitxa.catalogue.loading import record_id
from fitxa.catalogue.suggesting import suggest
from fitxa.marc import ReadRecord, read_records
from fitxa.marc.fields import control_value, copy_record, data_field, first_value
from fitxa.text import fold, unaccent


def without_numbers(record: Record) -> Record:
    copy = copy_record(record)
    copy.remove_fields("017", "020", "024", "028")
    return copy


def bare(record: Record) -> Record:
    copy = copy_record(record)
    copy.fields = copy.get_fields("008", "100")
    copy.add_field(data_field("245", "00", ("a", unaccent(first_value(record, "245", "a")).upper())))
    return copy


def duplicates(copilot: Copilot, loaded: list[Record], others: list[Record]) -> None:
    print("Described with        precision  recall")
    for name, describe in (
        ("everything", copy_record),
        ("no numbers", without_numbers),
        ("title, author, year", bare),
    ):

        def flagged(record: Record, describe=describe) -> list[str]:
            found = copilot.catalogue.duplicates(describe(record))
            return [duplicate.hit.control_number for duplicate in found if duplicate.likeness == "same"]

        right = sum(control_value(record, "001").strip() in flagged(record) for record in loaded)
        wrong = sum(bool(flagged(record)) for record in others)
        print(f"{name:<22}{right / (right + wrong):9.2f}{right / len(loaded):8.2f}")


def suggestions(copilot: Copilot, loaded: list[Record], others: list[Record]) -> None:
    print("\nFirst suggestion  records  offered  right when offered  right overall  most frequent")
    for name, tags in (("UDC", ("080",)), ("Subject", ("650", "651")), ("Genre", ("655",))):

        def terms(record: Record, tags=tags) -> set[str]:
            return {fold(field.get("a") or "") for field in record.get_fields(*tags)}

        commonest = Counter(term for record in loaded for term in terms(record)).most_common(1)[0][0]
        cases = [record for record in others if terms(record)]
        firsts = [(suggest(copilot.catalogue.similar(record), tags)[:1], terms(record)) for record in cases]
        offered = [fold(first[0].field.get("a") or "") in gold for first, gold in firsts if first]
        baseline = sum(commonest in terms(record) for record in cases) / len(cases)
        shares = (len(offered) / len(cases), sum(offered) / len(offered), sum(offered) / len(cases), baseline)
        print(
            f"{name:<18}{len(cases):7}"
            + "".join(f"{share:{width}.2f}" for share, width in zip(shares, (9, 20, 15, 15), strict=True))
        )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    records = {}
    for path in sorted(arguments.folder.rglob("*.mrc")):
        with path.open("rb") as stream:
            found = (read.record for read in read_records(stream, path.name) if read.record)
            records |= {control_value(record, "001") or record_id(record): record for record in found}
    shuffled = random.Random(arguments.seed).sample(list(records.values()), len(records))
    loaded, others = shuffled[::2], shuffled[1::2]
    with tempfile.TemporaryDirectory() as home:
        copilot = Copilot(home=home)
        copilot.catalogue.add(ReadRecord("export", record) for record in loaded)
        print(f"{len(loaded)} records loaded, {len(others)} left out\n")
        duplicates(copilot, loaded, others)
        suggestions(copilot, loaded, others)


if __name__ == "__main__":
    main()
