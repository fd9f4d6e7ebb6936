"""Checks from many clients on loopback, first alone and then while scans are being read.

    python evals/benchmarks/service_load.py [--clients 32] [--seconds 20] [--records FILE] [--login]

It starts its own `fitxa serve` in a new data folder. Each client sends its next record as soon as the last is
answered, and two more keep sending the sample book's scans. The records are the shipped gold records, unless a
MARC file is given. It fails on any error, or if the 95th percentile passes 200 ms while scans are read.
"""

import argparse
import http.client
import json
import os
import re
import secrets
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path

import httpx

from fitxa.evaluation.cases import read_cases
from fitxa.marc import read_records, to_json
from fitxa.resources import CASES, SAMPLES
from fitxa.settings import load_settings
from fitxa.store.accounts import Accounts
from fitxa.store.tables import Database

MOST_MILLISECONDS = 200
SCANNERS = 2
Outcomes = list[tuple[float, bool]]  # milliseconds, and whether the answer was right


def bodies(path: Path | None) -> list[bytes]:
    if path is None:
        records = [case.gold for case in read_cases(CASES / "drafts.jsonl").cases]
    else:
        with path.open("rb") as stream:
            records = [read.record for read in islice(read_records(stream, path.name), 500) if read.record]
    return [json.dumps(to_json(record)).encode() for record in records]


def keep_checking(port: int, headers: dict[str, str], records: list[bytes], until: float) -> Outcomes:
    # The plainest client there is, as it shares the cores with the server.
    connection, outcomes = http.client.HTTPConnection("127.0.0.1", port, timeout=60), []
    for record in cycle(records):
        if (started := time.monotonic()) > until:
            break
        try:
            connection.request("POST", "/v1/checks", record, headers | {"Content-Type": "application/json"})
            response = connection.getresponse()
            right = b'"findings"' in response.read() and response.status == 200
        except (OSError, http.client.HTTPException):
            connection.close()
            right = False
        outcomes.append(((time.monotonic() - started) * 1000, right))
    connection.close()
    return outcomes


def keep_scanning(port: int, headers: dict[str, str], until: float) -> Outcomes:
    files = [("files", (path.name, path.read_bytes())) for path in sorted((SAMPLES / "book").iterdir())]
    outcomes: Outcomes = []
    while (started := time.monotonic()) < until or not outcomes:
        url = f"http://127.0.0.1:{port}/v1/drafts"
        response = httpx.post(url, files=files, headers=headers, timeout=600, trust_env=False)
        right = response.status_code == 200 and "record" in response.json()[0]
        outcomes.append(((time.monotonic() - started) * 1000, right))
    return outcomes


def report(name: str, outcomes: Outcomes) -> tuple[float, int]:
    """The 95th percentile and the number of errors."""
    times, errors = sorted(ms for ms, _ in outcomes), sum(not right for _, right in outcomes)
    high = times[min(len(times) - 1, len(times) * 95 // 100)]
    print(
        f"{name:<22}{len(times):>7} requests, {errors} errors; median {statistics.median(times):.0f} ms, "
        f"95th percentile {high:.0f} ms, longest {times[-1]:.0f} ms"
    )
    return high, errors


def measure(port: int, headers: dict[str, str], records: list[bytes], clients: int, seconds: float) -> bool:
    errors = report("first scan, alone", keep_scanning(port, headers, 0))[1]
    highs = []
    for name, scanners in (("checks alone", 0), ("checks beside scans", SCANNERS)):
        until = time.monotonic() + seconds
        with ThreadPoolExecutor(clients + scanners) as pool:
            scans = [pool.submit(keep_scanning, port, headers, until) for _ in range(scanners)]
            turns = (records[number % len(records) :] + records for number in range(clients))
            checks = [pool.submit(keep_checking, port, headers, own, until) for own in turns]
        high, failed = report(name, [outcome for future in checks for outcome in future.result()])
        highs.append(high)
        errors += failed
    errors += report("those scans", [outcome for future in scans for outcome in future.result()])[1]
    print(
        f"Scans multiply the 95th percentile by {highs[1] / highs[0]:.2f}; the limit is {MOST_MILLISECONDS} ms."
    )
    return not errors and highs[1] <= MOST_MILLISECONDS


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--seconds", type=float, default=20, help="of each of the two rounds")
    parser.add_argument("--records", type=Path, help="a MARC file")
    parser.add_argument("--login", action="store_true", help="send an API token, as a network's clients do")
    given = parser.parse_args()
    records, headers = bodies(given.records), {}
    for name in [name for name in os.environ if name.startswith("FITXA_")]:
        del os.environ[name]
    with tempfile.TemporaryDirectory() as home, (Path(home) / "log").open("w") as log:
        os.environ["FITXA_HOME"] = home
        if given.login:
            accounts = Accounts(Database(load_settings()))
            accounts.add("load", secrets.token_hex(), "X1")
            headers["Authorization"] = f"Bearer {accounts.new_token('load', 'load')}"
            os.environ |= {"FITXA_LOGIN": "true", "FITXA_REQUESTS_PER_MINUTE": "1000000"}
        server = subprocess.Popen(
            [sys.executable, "-m", "fitxa", "serve", "--port", "0"], stderr=log, cwd=home
        )
        try:
            while not (ready := re.search(r"is at \S+:(\d+)\n", Path(log.name).read_text())):
                if server.poll() is not None:
                    sys.exit(Path(log.name).read_text())
                time.sleep(0.1)
            return 0 if measure(int(ready[1]), headers, records, given.clients, given.seconds) else 1
        finally:
            server.terminate()
            server.wait()


if __name__ == "__main__":
    sys.exit(main())
