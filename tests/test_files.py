import io
from pathlib import Path

import pytest

from fitxa import limits
from fitxa.errors import InputError, LimitError
from fitxa.files import atomic_write, read_file, read_whole


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "records.mrc"
    target.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), atomic_write(target) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert target.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [target]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_named():
    with pytest.raises(InputError, match="no space left"), atomic_write(Path("/dev/full")) as stream:
        stream.write(b"record")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.jpg: no such file"):
        read_file(tmp_path / "gone.jpg")


def test_a_file_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    assert read_whole(io.BytesIO(b"x" * 10), "f") == b"x" * 10
    with pytest.raises(LimitError, match="larger than"):
        read_whole(io.BytesIO(b"x" * 11), "f")
