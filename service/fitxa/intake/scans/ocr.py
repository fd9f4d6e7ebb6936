"""The OCR models that rapidocr bundles, run step by step.

Its own pipeline gives only each line's text. Pages need more: which way is up, where each letter
stands, and how near a space came to being read. Nothing here can fetch a model.
"""

import os
import threading
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from fitxa.errors import FitxaError
from fitxa.intake.scans.geometry import Quad
from fitxa.intake.scans.images import Pixels

STRIP_HEIGHT = 48  # what the recogniser takes
_MARGIN = 8
_RIVAL = 0.02
_loading = threading.Lock()
# A detection holds hundreds of megabytes and uses every core, so two at once gain nothing.
_detecting = threading.Lock()


@dataclass(frozen=True, slots=True)
class Glyph:
    character: str
    x: float  # along the strip, in its pixels
    probability: float
    space_before: float  # the highest probability of a space since the last glyph
    rivals: tuple[tuple[str, float], ...] = ()  # what else it may be, likeliest first


@dataclass(frozen=True, slots=True)
class _Models:
    detector: Any
    recogniser: Any
    classifier: Any
    outlines: Any
    alphabet: list[str]  # the blank first and the space last
    latin: NDArray[np.intp]


def _models() -> _Models:
    with _loading:
        return _load()


@cache
def _load() -> _Models:
    os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
    import onnxruntime
    import rapidocr
    from rapidocr.ch_ppocr_det.utils import DBPostProcess

    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.enable_cpu_mem_arena = False  # an arena keeps the largest page's memory for good
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")

    def session(step: str) -> Any:
        found = sorted((Path(rapidocr.__file__).parent / "models").glob(f"*_{step}_*.onnx"))
        if not found:
            raise FitxaError("rapidocr is installed without its models; reinstall it")
        return onnxruntime.InferenceSession(found[0], options, providers=["CPUExecutionProvider"])

    recogniser = session("rec")
    alphabet = ["", *recogniser.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    latin = np.flatnonzero([_is_latin(character) for character in alphabet])
    outlines = DBPostProcess(thresh=0.3, box_thresh=0.5, unclip_ratio=1.6, use_dilation=True)
    return _Models(session("det"), recogniser, session("cls"), outlines, alphabet, latin)


def _is_latin(character: str) -> bool:
    return (
        character < "\u0250"
        or character in "–—‘’“”…€™•℗ⓒⓅⓟⒸ"
        or "ROMAN" in unicodedata.name(character[0], "")
    )


def _run(session: Any, pixels: Pixels) -> NDArray[np.float32]:
    planes = pixels[..., ::-1].transpose(2, 0, 1)[np.newaxis].astype(np.float32, order="C")
    planes /= 127.5
    planes -= 1
    result: NDArray[np.float32] = session.run(None, {session.get_inputs()[0].name: planes})[0]
    return result


def detect(pixels: Pixels, side: int, *, closer: bool = False) -> list[Quad]:
    """The outlines of the lines of text, sought with the picture's longer side scaled to `side`.

    The detector wavers over a few small lines on an empty page; with `closer`, it then looks at them alone.
    """
    height, width = pixels.shape[:2]
    scale = side / max(height, width)
    size = [max(32, round(length * scale / 32) * 32) for length in (width, height)]
    scaled = cv2.resize(pixels, size, interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC)
    models = _models()
    with _detecting:
        chances = _run(models.detector, scaled)
    hinted = chances[0, 0] > 0.1
    if closer and hinted.any() and chances[0, 0][hinted].mean() < 0.75:
        x, y, across, down = cv2.boundingRect(hinted.astype(np.uint8))
        left, top, right, bottom = (
            max(round(edge / scale), 0) for edge in (x - 160, y - 120, x + across + 160, y + down + 120)
        )
        part = pixels[top:bottom, left:right]
        if 0 < part.size < pixels.size / 2:
            found = detect(part, min(side, round(max(part.shape) * scale * 1.6)))
            return [quad + np.array([left, top], np.float32) for quad in found]
    quads, _ = models.outlines(chances, (height, width))
    return [np.asarray(quad, np.float32) for quad in quads]


def upside_down(strip: Pixels) -> float:
    """The probability that a line stands on its head, from up to four stretches of it."""
    width = 4 * STRIP_HEIGHT
    padded = cv2.copyMakeBorder(
        strip, 0, 0, 0, max(0, width - strip.shape[1]), cv2.BORDER_CONSTANT, value=(127, 127, 127)
    )
    starts = range(0, padded.shape[1] - width + 1, width)[:4]
    return float(np.mean([_run(_models().classifier, padded[:, x : x + width])[0, 1] for x in starts]))


def recognise(strip: Pixels) -> list[Glyph]:
    """The characters of one line, spaces aside. Another script is believed only when it is sure."""
    models = _models()
    padded = cv2.copyMakeBorder(strip, 0, 0, _MARGIN, _MARGIN, cv2.BORDER_REPLICATE)
    steps = _run(models.recogniser, padded)[0]
    best = steps.argmax(axis=1)
    foreign = ~np.isin(best, models.latin)
    written = np.count_nonzero((best > 0) & (best < len(models.alphabet) - 1))
    if foreign.sum() < max(3, written / 3) or steps[foreign].max(axis=1).mean() < 0.9:
        best = models.latin[steps[:, models.latin].argmax(axis=1)]
    stride = padded.shape[1] / len(steps)
    glyphs, space, start = [], 0.0, 0
    for end in [*(np.flatnonzero(np.diff(best)) + 1), len(best)]:
        character, run = models.alphabet[best[start]], steps[start:end]
        if character.strip():
            x = float(start + end) / 2 * stride - _MARGIN
            peak = run[run[:, best[start]].argmax()]
            likely = sorted(np.flatnonzero(peak > _RIVAL), key=lambda index: -peak[index])
            rivals = tuple((models.alphabet[i], float(peak[i])) for i in likely if i != best[start])
            glyphs.append(Glyph(character, x, float(peak[best[start]]), space, rivals))
            space = 0.0
        else:
            space = 1.0 if character else max(space, float(run[:, -1].max()))
        start = end
    return glyphs
