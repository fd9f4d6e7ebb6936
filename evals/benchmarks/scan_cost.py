"""What a whole draft from scans costs beside bare rapidocr on the same images.

    python evals/benchmarks/scan_cost.py [FOLDER...] [--rounds N] [--photos N]

Each folder is one item. The sample book and rendered phone photos of it are always included. Each side
runs in a process of its own, so that its peak memory is its own, after one item to load the models.
"""

import argparse
import multiprocessing
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random

SAMPLE = Path(__file__).parents[1] / "samples" / "book"
MOST_RATIO, MOST_MEGABYTES = 1.3, 1500


def images(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.suffix.lower() in (".jpg", ".jpeg", ".png"))


def bare_ocr() -> Callable[[Path], object]:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import rapidocr

    models = Path(rapidocr.__file__).parent / "models"
    paths = {
        f"{step}.model_path": str(max(models.glob(f"*_{step.lower()}_*.onnx")))
        for step in ("Det", "Cls", "Rec")
    }
    engine = rapidocr.RapidOCR(params={"Global.log_level": "error", **paths})
    return lambda folder: [engine(path.read_bytes()) for path in images(folder)]


def whole_draft() -> Callable[[Path], object]:
    from fitxa.copilot import Copilot
    from fitxa.findings import Failure

    os.environ.pop("FITXA_MODEL", None)
    copilot = Copilot()

    def draft(folder: Path) -> None:
        for result in copilot.draft(folder):
            if isinstance(result, Failure):
                raise RuntimeError(result.error)

    return draft


def measure(side: Callable[[], Callable[[Path], object]], folders: list[Path]) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of CPU and peak megabytes."""
    run = side()
    run(folders[0])
    clock, cpu = time.perf_counter(), time.process_time()
    for folder in folders:
        run(folder)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return time.perf_counter() - clock, time.process_time() - cpu, peak


def photographed(scratch: Path, seed: int) -> Path:
    from PIL import Image

    from fitxa.evaluation.render import photograph

    folder = scratch / f"photos-{seed}"
    folder.mkdir()
    for path in images(SAMPLE):
        (folder / path.name).write_bytes(photograph(Image.open(path), Random(f"{seed} {path.name}")))
    return folder


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--rounds", type=int, default=2, help="times through the items")
    parser.add_argument("--photos", type=int, default=2, help="photographed copies of the sample book")
    arguments = parser.parse_args()
    context = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["FITXA_HOME"] = str(Path(scratch) / "home")
        photos = [photographed(Path(scratch), seed) for seed in range(arguments.photos)]
        folders = [SAMPLE, *photos, *arguments.folders] * arguments.rounds
        count = sum(len(images(folder)) for folder in folders)
        with ProcessPoolExecutor(1, context, max_tasks_per_child=1) as pool:
            bare, whole = (pool.submit(measure, side, folders).result() for side in (bare_ocr, whole_draft))
    for name, (clock, cpu, peak) in (("bare rapidocr", bare), ("whole draft", whole)):
        print(
            f"{name:14} {clock / count:5.2f} s an image, {cpu / count:5.2f} s of CPU, {peak:5.0f} MB at most"
        )
    ratios = whole[0] / bare[0], whole[1] / bare[1]
    print(f"{count} images: {ratios[0]:.2f} times bare OCR by the clock, {ratios[1]:.2f} by CPU")
    print(f"target: at most {MOST_RATIO} times, under {MOST_MEGABYTES} MB")
    return int(max(ratios) > MOST_RATIO or whole[2] >= MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
