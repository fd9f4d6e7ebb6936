"""Running a stream of work on several threads without losing its order or holding all of it."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from typing import TypeVar

In = TypeVar("In")
Out = TypeVar("Out")

# pdfium is not thread-safe, even across documents.
PDFIUM_LOCK = threading.Lock()


def map_in_order(
    pool: Executor, work: Callable[[In], Out], inputs: Iterable[In], ahead: int
) -> Iterator[Out]:
    """Like `Executor.map`, but reading at most `ahead` inputs beyond the result being waited for."""
    pending: deque[Future[Out]] = deque()
    try:
        for value in inputs:
            pending.append(pool.submit(work, value))
            if len(pending) > ahead:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
