"""`fitxa check` against marclint on the BNE records, repeated; and its memory on a larger file.

Both commands run whole, from start-up to their last line of findings. Memory is read from /proc, so it needs Linux.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

DATA = Path(__file__).parents[3] / "shared" / "data" / "bne"
RECORD_END = b"\x1d"
ROUNDS = 3
LEAST_RATIO, MOST_MEGABYTES = 1.5, 400


@dataclass
class Run:
    seconds: float
    processor_seconds: float
    megabytes: list[float]


def repeated(folder: Path, count: int) -> Path:
    records = [
        record.lstrip() + RECORD_END
        for path in sorted(DATA.glob("*.mrc"))
        for record in path.read_bytes().split(RECORD_END)
        if record.strip()
    ]
    path = folder / f"{count}.mrc"
    with path.open("wb") as stream:
        stream.writelines(islice(cycle(records), count))
    return path


def resident_megabytes(pid: int) -> float:
    """Of a process and its children together, with pages that they share counted in each."""
    with suppress(OSError):
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, check=False).stdout.split()
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20 + sum(
            resident_megabytes(int(child)) for child in children
        )
    return 0


def run(command: list[str], *, watch: bool = False) -> Run:
    started, before, samples = time.perf_counter(), os.times(), []
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while watch and process.poll() is None:
            samples.append(resident_megabytes(process.pid))
            time.sleep(0.5)
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} exited with {process.returncode}")
    after = os.times()
    processor = after.children_user + after.children_system - before.children_user - before.children_system
    return Run(time.perf_counter() - started, processor, samples)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=20_000, help="for the race; 0 leaves it out")
    parser.add_argument("--memory-records", type=int, default=200_000, help="0 leaves the memory run out")
    parser.add_argument("--profile", default="eips")
    options = parser.parse_args()
    if not DATA.is_dir() or not shutil.which("marclint"):
        sys.exit("needs ../shared/data/bne, and marclint from libmarc-lint-perl")
    check = [sys.executable, "-m", "fitxa", "check", "--profile", options.profile]
    met = True
    with tempfile.TemporaryDirectory() as folder:
        if options.records:
            path = str(repeated(Path(folder), options.records))
            commands = {"marclint": ["marclint", path], "fitxa check": [*check, path]}
            # In turns, and the middle run of each, as a shared machine's speed drifts.
            rounds = [{name: run(command) for name, command in commands.items()} for _ in range(ROUNDS)]
            runs = {
                name: sorted((one[name] for one in rounds), key=lambda result: result.seconds)[ROUNDS // 2]
                for name in commands
            }
            runs["fitxa check --fix"] = run([*check, path, "--fix", "--to", "mrc"])
            for name, result in runs.items():
                print(
                    f"{name:18} {options.records / result.seconds:6.0f} records/s"
                    f"  {runs['marclint'].seconds / result.seconds:.2f} x marclint"
                    f"  ({result.seconds:.1f} s, {result.processor_seconds:.1f} s of processor)"
                )
            met = runs["marclint"].seconds / runs["fitxa check"].seconds >= LEAST_RATIO
        if options.memory_records:
            path = str(repeated(Path(folder), options.memory_records))
            samples = run([*check, path, "--report", f"{folder}/report.html"], watch=True).megabytes
            half = len(samples) // 2
            print(
                f"peak memory of all processes, {options.memory_records} records:"
                f" {max(samples[:half], default=0):.0f} MB in the first half,"
                f" {max(samples[half:]):.0f} MB in the second"
            )
            met = met and max(samples) < MOST_MEGABYTES
    sys.exit(0 if met else f"short of {LEAST_RATIO} times marclint, or over {MOST_MEGABYTES} MB")


if __name__ == "__main__":
    main()
