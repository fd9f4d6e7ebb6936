import pytest

from fitxa.findings import Failure
from fitxa.intake.gather import gather
from fitxa.intake.items import Upload


@pytest.fixture(scope="session")
def read():
    """A file's descriptions, with the message in place of each failure."""

    def read(content, name="list.csv", columns=None, encoding=None):
        upload = Upload(name, content.encode() if isinstance(content, str) else content)
        results = gather([upload], columns=columns or {}, encoding=encoding)
        return [
            result.error if isinstance(result, Failure) else result.metadata or result for result in results
        ]

    return read
