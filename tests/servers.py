"""Real `fitxa serve` and `fitxa worker` processes, PostgreSQL and Chroma, on free loopback ports."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest

from fitxa.settings import load_settings
from fitxa.store.accounts import Accounts
from fitxa.store.tables import Database

FITXA = [sys.executable, "-m", "fitxa"]


def until(condition, seconds=180):
    """The condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return value


def environment(home, env=None):
    clean = {name: value for name, value in os.environ.items() if not name.startswith("FITXA_")}
    return clean | {"FITXA_HOME": str(home), "FITXA_LANGUAGE": "en"} | (env or {})


def fitxa(home, *arguments, env=None, stdin=""):
    command = [*FITXA, *map(str, arguments)]
    return subprocess.run(
        command, env=environment(home, env), input=stdin, capture_output=True, text=True, timeout=300
    )


@dataclass
class Running:
    process: subprocess.Popen
    log_file: Path
    url: str = ""

    @property
    def log(self):
        return self.log_file.read_text(errors="replace")

    def kill(self):
        """It and all that it started, as a power cut would."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def wait_for(self, condition):
        def met():
            assert self.process.poll() is None, self.log
            return condition()

        return until(met)

    def client(self, token=None, **options):
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        return httpx.Client(base_url=self.url, headers=headers, timeout=300, trust_env=False, **options)


@contextmanager
def running(command, **options):
    with tempfile.NamedTemporaryFile(suffix=".log") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, start_new_session=True, **options)
        started = Running(process, Path(log.name))
        try:
            yield started
        finally:
            started.kill()


@contextmanager
def serving(home, env=None, arguments=()):
    with running([*FITXA, "serve", "--port", "0", *arguments], env=environment(home, env)) as server:
        server.url = server.wait_for(lambda: re.search(r"Fitxa is at (\S+)\n", server.log))[1]
        yield server


def working(home, env=None, name="one"):
    return running([*FITXA, "worker", "--name", name], env=environment(home, env))


def add_user(home, name, password, agency="B0116", admin=False, database_url=None):
    """Returns an API token of theirs."""
    database = Database(load_settings(home=home, database_url=database_url))
    Accounts(database).add(name, password, agency, admin=admin)
    token = Accounts(database).new_token(name, "tests")
    database.engine.dispose()
    return token


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def postgresql_programs():
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or [shutil.which("initdb")]
    if not found[-1]:
        pytest.skip("needs PostgreSQL")
    return Path(found[-1]).parent


@contextmanager
def postgresql():
    """A new cluster's URL, without a database's name."""
    programs, port = postgresql_programs(), str(free_port())
    # PostgreSQL does not run as root.
    owner = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory() as folder:
        if owner:
            shutil.chown(folder, **owner)
        setup = [programs / "initdb", "-D", folder, "-U", "fitxa", "-A", "trust", "-E", "UTF8", "--no-sync"]
        subprocess.run([*setup, "--no-locale"], check=True, capture_output=True, cwd=folder, **owner)
        start = [programs / "postgres", "-D", folder, "-h", "127.0.0.1", "-p", port, "-k", folder, "-F"]
        with running(start, cwd=folder, **owner) as server:
            server.wait_for(lambda: "ready to accept connections" in server.log)
            try:
                yield f"postgresql://fitxa@127.0.0.1:{port}"
            finally:
                server.process.send_signal(signal.SIGQUIT)
                server.process.wait()


@contextmanager
def chroma(folder):
    port = str(free_port())
    command = [
        Path(sys.executable).with_name("chroma"),
        "run",
        "--path",
        folder,
        "--host",
        "127.0.0.1",
        "--port",
        port,
    ]
    with running(command, env=os.environ | {"ANONYMIZED_TELEMETRY": "False"}) as server:
        server.url = f"http://127.0.0.1:{port}"

        def answers():
            with suppress(httpx.TransportError), server.client() as client:
                return client.get("/api/v2/heartbeat").is_success

        server.wait_for(answers)
        yield server
