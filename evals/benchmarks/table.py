"""Drafting a library's table against checking as many records, and memory along the way.

Both run in this one process, after a warm-up that loads the vocabularies, and are measured in processor time.
Checking is measured twice, on the drafts themselves and on BNE records: each is read from ISO 2709 and checked.
Memory is read from /proc, so it needs Linux.
"""

import argparse
import io
import os
import sys
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

from fitxa import Copilot, Failure
from fitxa.marc import RecordWriter, read_records

DATA = Path(__file__).parents[3] / "shared" / "data"
MOST_RATIO, MOST_GROWTH = 5.0, 1.25
WARM_UP = 200


def resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def table(path: Path, count: int) -> Path:
    """So many rows of the table, which starts again if it has fewer."""
    header, *rows = (DATA / "tables" / "library_books.csv").read_bytes().splitlines()
    path.write_bytes(b"\n".join([header, *islice(cycle(rows), count)]))
    return path


def draft(copilot: Copilot, source: Path, target: Path) -> tuple[float, int, list[float]]:
    """The seconds taken, the rows that failed, and memory at every hundredth row."""
    started, failed, memory = time.process_time(), 0, []
    with target.open("wb") as stream, RecordWriter(stream, "mrc", "utf-8") as writer:
        for index, result in enumerate(copilot.draft(source)):
            if isinstance(result, Failure):
                failed += 1
                print(result.error, file=sys.stderr)
            else:
                writer.write(result.record, result.source)
            if index % 100 == 0:
                memory.append(resident_megabytes())
    return time.process_time() - started, failed, memory


def check(copilot: Copilot, records: bytes) -> float:
    started = time.process_time()
    for read in read_records(io.BytesIO(records), "records"):
        if read.record:
            copilot.check(read.record)
    return time.process_time() - started


def bne_records(count: int) -> bytes:
    files = sorted((DATA / "bne").glob("*.mrc"))
    records = [
        record.lstrip() + b"\x1d" for path in files for record in path.read_bytes().split(b"\x1d")[:-1]
    ]
    return b"".join(islice(cycle(records), count))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=15_228)
    rows = parser.parse_args().rows
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        copilot = Copilot(home=folder / "home", agency="B0116")
        drafts = folder / "drafts.mrc"
        draft(copilot, table(folder / "warm.csv", WARM_UP), drafts)
        check(copilot, bne_records(WARM_UP))
        drafting, failed, memory = draft(copilot, table(folder / "table.csv", rows), drafts)
        checking = {
            "the drafts": check(copilot, drafts.read_bytes()),
            "BNE records": check(copilot, bne_records(rows)),
        }
    print(f"Drafting {rows:,} rows: {drafting:.1f} s, {failed} failed")
    for label, seconds in checking.items():
        print(f"Checking {label}: {seconds:.1f} s; drafting costs {drafting / seconds:.1f} times that")
    early, late = memory[len(memory) // 10], max(memory)
    print(f"Memory: {early:.0f} MB after a tenth of the rows, {late:.0f} MB at most")
    if drafting > MOST_RATIO * min(checking.values()) or late > MOST_GROWTH * early:
        sys.exit(f"Missed: at most {MOST_RATIO:g} times the cost of checking, in flat memory")


if __name__ == "__main__":
    main()
