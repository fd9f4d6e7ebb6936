"""Loading and look-ups in a large generated catalogue, beside one a tenth of its size.

python evals/benchmarks/catalogue_scale.py [--records 500000]
"""

import argparse
import random
import resource
import statistics
import tempfile
import time
from collections.abc import Callable
from itertools import accumulate

from pymarc import Record
from stdnum import ean

from fitxa import Copilot
from fitxa.catalogue.headings import Heading
from fitxa.marc import ReadRecord, from_lines
from fitxa.policy.data import load_lines

WORDS, FORENAMES, SURNAMES, PUBLISHERS = (
    random.Random(0).sample(entries, len(entries))
    for entries in (
        load_lines(f"lexicon/{name}.txt") for name in ("words/spa", "forenames", "surnames", "publishers")
    )
)
# Words follow Zipf's law, so the commonest are in a large share of the titles.
WEIGHTS = list(accumulate(1 / rank for rank in range(1, len(WORDS) + 1)))


def generated(number: int) -> Record:
    chance = random.Random(number)
    title, subject = (
        " ".join(chance.choices(WORDS, cum_weights=WEIGHTS, k=count)) for count in (chance.randint(1, 6), 1)
    )
    year, body = chance.randint(1960, 2025), f"97884{number:07}"
    return from_lines(
        [
            "LDR 00000nam#a2200000#c#4500",
            f"001 {number}",
            f"008 200101s{year}####sp############000#0#spa#c",
            f"017 ## $aM {number % 50000 + 1}-{year}",
            f"020 ## $a{body}{ean.calc_check_digit(body)}",
            f"080 ## $a{chance.randint(1, 999)}",
            f"100 1# $a{chance.choice(SURNAMES)}, {chance.choice(FORENAMES[:300])}",
            f"245 10 $a{title.capitalize()}",
            f"260 ## $aMadrid$b{chance.choice(PUBLISHERS)}$c{year}",
            f"300 ## $a{chance.randint(30, 600)} p.$c21 cm",
            f"650 #1 $a{subject.capitalize()}",
        ]
    )


def look_ups(copilot: Copilot, size: int) -> dict[str, tuple[float, float]]:
    """The median and 95th percentile of each kind, in milliseconds."""
    catalogue = copilot.catalogue
    kinds: dict[str, Callable[[Record], object]] = {
        "ISBN": lambda record: catalogue.search(record["020"]["a"]),
        "title words": lambda record: catalogue.search(record["245"]["a"]),
        "name": lambda record: catalogue.resolve(Heading.of(record["100"]), "spa"),
        "subject": lambda record: catalogue.resolve(Heading.of(record["650"]), "spa"),
        "completion": lambda record: catalogue.complete("person", record["100"]["a"][:3]),
        "duplicates": catalogue.duplicates,
        "similar records": catalogue.similar,
    }
    figures = {}
    for name, look_up in kinds.items():
        times = []
        for record in map(generated, random.Random(1).sample(range(size), 200)):
            start = time.perf_counter()
            assert look_up(record) is not None
            times.append((time.perf_counter() - start) * 1000)
        figures[name] = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--records", type=int, default=500_000)
    full = parser.parse_args().records
    with tempfile.TemporaryDirectory() as home:
        copilot, loaded, runs = Copilot(home=home), 0, []
        for size in (full // 10, full):
            start = time.perf_counter()
            copilot.catalogue.add(
                ReadRecord("generated", generated(number)) for number in range(loaded, size)
            )
            rate = (size - loaded) / (time.perf_counter() - start)
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            print(
                f"{size:,} records: generated and loaded at {rate:,.0f} a second, peak memory {peak:.0f} MB"
            )
            runs.append(look_ups(copilot, size))
            loaded = size
    print("\nLook-up           median ms  95th percentile ms  median against a tenth of the size")
    for name, (median, slow) in runs[1].items():
        print(f"{name:<18}{median:9.1f}{slow:20.1f}{median / runs[0][name][0]:35.1f}x")


if __name__ == "__main__":
    main()
