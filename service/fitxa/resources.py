"""Where the files that ship with Fitxa are: inside an installed wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parents[1]

KNOWLEDGE = _ROOT / "knowledge"
PROMPTS = _ROOT / "prompts"
CASES = _ROOT / "evals" / "cases"
SAMPLES = _ROOT / "evals" / "samples"
