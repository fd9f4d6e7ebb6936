"""What a question costs: the first index, a cold `fitxa ask`, and a warm question.

    python evals/benchmarks/question_speed.py ../shared/manuals/*.txt [--questions 50]

The cold command is set against `fitxa --help`, which is the cost of starting at all.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from fitxa import Copilot
from fitxa.evaluation.questions import read_question_cases
from fitxa.resources import CASES


def command(home: str, *arguments: str) -> tuple[float, float]:
    """Its wall and processor seconds."""
    before, started = sum(os.times()[2:4]), time.perf_counter()
    environment = os.environ | {"FITXA_HOME": home}
    subprocess.run(
        [sys.executable, "-m", "fitxa", *arguments], env=environment, check=True, capture_output=True
    )
    return time.perf_counter() - started, sum(os.times()[2:4]) - before


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("manuals", nargs="*", type=Path)
    parser.add_argument("--questions", type=int, default=171)
    options = parser.parse_args()
    questions = [case.question for case in read_question_cases(CASES / "questions.jsonl")[0]][
        : options.questions
    ]
    with tempfile.TemporaryDirectory() as home:
        timed = {"first question, building the index": command(home, "ask", questions[0])}
        if options.manuals:
            timed["adding the manuals"] = command(home, "manuals", "add", *map(str, options.manuals))
        start = timed["fitxa --help"] = min(command(home, "--help") for _ in range(3))
        timed["cold question"] = min(command(home, "ask", question) for question in questions[:3])
        for name, (wall, processor) in timed.items():
            print(f"{name:<36} {wall:6.2f} s  {processor:6.2f} s CPU  {processor / start[1]:5.1f} x --help")

        copilot, seconds = Copilot(home=home), []
        copilot.ask(questions[0])
        for question in questions:
            started = time.perf_counter()
            copilot.ask(question)
            seconds.append(1000 * (time.perf_counter() - started))
        slow = quantiles(seconds, n=20, method="inclusive")[-1]
        print(
            f"warm question: median {median(seconds):.1f} ms, 95th percentile {slow:.1f} ms, of {len(seconds)}"
        )
        size = sum(path.stat().st_size for path in Path(home).rglob("*") if path.is_file())
        memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(f"data folder {size / 2**20:.0f} MB; peak memory while answering {memory:.0f} MB")


if __name__ == "__main__":
    main()
