"""Opening and writing users' files, with errors that name the cause."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from fitxa import limits
from fitxa.errors import InputError, LimitError


def open_file(path: Path) -> BinaryIO:
    """The file, open for reading."""
    try:
        return path.open("rb")
    except OSError as error:
        raise InputError(str(path), _cause(error)) from None


def read_whole(stream: BinaryIO, source: str) -> bytes:
    """All of a stream that has to fit in memory."""
    data = stream.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise LimitError(source, f"larger than the limit of {limits.FILE_BYTES // limits.MB} MB")
    return data


def read_file(path: Path) -> bytes:
    """All of a file that has to fit in memory."""
    with open_file(path) as stream:
        return read_whole(stream, str(path))


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces `path` only once all of it is on disk."""
    # A device or a pipe cannot be replaced, and holds nothing to lose.
    in_place = path.exists() and not path.is_file()
    target = path if in_place else path.resolve()
    partial = path if in_place else target.with_name(f".{target.name}.{secrets.token_hex(4)}.part")
    try:
        with partial.open("wb") as stream:
            yield stream
            stream.flush()
            if not in_place:
                os.fsync(stream.fileno())
        if not in_place:
            partial.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(str(path), f"cannot be written: {_cause(error)}") from None
    finally:
        if not in_place:
            partial.unlink(missing_ok=True)


def _cause(error: OSError) -> str:
    return (error.strerror or str(error)).lower()
