"""The default embedder against a sentence-transformers model, each alone and fused with the keyword searches.

    pip install sentence-transformers
    python evals/benchmarks/question_embedders.py ../shared/gold/questions.jsonl ../shared/manuals/*.txt

The ranking was tuned on the odd lines of the gold file, so the even lines are reported apart.
"""

import argparse
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from fitxa.answering import Answerer
from fitxa.evaluation.questions import QuestionCase, measure, read_question_cases, run_questions
from fitxa.retrieval import RuleIndex
from fitxa.retrieval.ranking import Weights
from fitxa.retrieval.snapshot import Embed
from fitxa.settings import load_settings

MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
MIXES = {
    "fused": Weights(),
    "vectors alone": replace(Weights(), keywords=0, grams=0),
    "no vectors": replace(Weights(), vectors=0),
}


def pretrained(name: str) -> Embed:
    from sentence_transformers import SentenceTransformer

    model = SentenceTransformer(name, device="cpu")
    return lambda texts: model.encode(list(texts)).tolist()


def compare(name: str, embed: Embed | None, cases: list[QuestionCase], manuals: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as home:
        settings = load_settings(home=home)
        index, started = RuleIndex(settings, embed=embed), time.process_time()
        index.add_all((path.name, path.read_bytes()) for path in manuals)
        print(f"{name}: index built in {time.process_time() - started:.0f} s CPU")
        for mix, weights in MIXES.items():
            index.weights = weights
            results = run_questions(Answerer(settings, index), cases)
            for half, part in (("odd", results[0::2]), ("even", results[1::2])):
                figures = measure(part)
                shown = "  ".join(f"{key} {figures[key]}" for key in ("hit_at_1", "hit_at_5", "mrr"))
                print(f"  {mix:<14} {half:<5} {shown}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("questions", type=Path)
    parser.add_argument("manuals", nargs="*", type=Path)
    parser.add_argument("--model", default=MODEL, help="Give an empty name to measure the default alone.")
    parser.add_argument("--cases", type=int, help="Use only the first so many questions.")
    options = parser.parse_args()
    cases = read_question_cases(options.questions)[0][: options.cases]
    compare("default", None, cases, options.manuals)
    if options.model:
        compare(options.model, pretrained(options.model), cases, options.manuals)


if __name__ == "__main__":
    main()
