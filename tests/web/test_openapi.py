"""Requests generated from the OpenAPI description get answers that it describes, and never a server error."""

import subprocess
import sys
from pathlib import Path

from tests.servers import serving

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_schemathesis_finds_nothing(tmp_path):
    with serving(tmp_path / "home", arguments=["--no-worker"]) as server:
        command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server.url}/openapi.json"]
        command += ["--checks", CHECKS, "--phases", "examples,fuzzing", "--max-examples", "10", "--seed", "1"]
        command += ["--suppress-health-check", "all", "--request-timeout", "300", "--no-color", "--no-shrink"]
        # With no model its answer is 501, as it should be.
        command += ["--exclude-path", "/v1/changes"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout + run.stderr
