"""The catalogue's tables, and the form that a record is kept in."""

import json
import zlib
from pathlib import Path

from pymarc import Record
from sqlalchemy import BigInteger, Column, LargeBinary, MetaData, Table, Text

from fitxa.catalogue.keys import Key
from fitxa.marc import from_json, to_json

REVISIONS = Path(__file__).parent / "migrations"
_metadata = MetaData()

records = Table(
    "catalogue_records",
    _metadata,
    Column("id", BigInteger, primary_key=True),
    Column("content", LargeBinary),
)
keys = Table(
    "catalogue_keys",
    _metadata,
    Column("key", Text, primary_key=True),
    Column("value", Text, primary_key=True),
    Column("record_id", BigInteger, primary_key=True),
)


def pack(record: Record, own_keys: list[Key]) -> bytes:
    """The keys go with the record, so that replacing it removes them even after their making has changed."""
    return zlib.compress(json.dumps([to_json(record), own_keys], ensure_ascii=False).encode(), 1)


def unpack_record(content: bytes) -> Record:
    return from_json(json.loads(zlib.decompress(content))[0])


def unpack_keys(content: bytes) -> list[Key]:
    return [(key, value) for key, value in json.loads(zlib.decompress(content))[1]]
