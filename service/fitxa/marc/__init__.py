"""MARC records in and out: formats, encodings, punctuation and the ISBD display."""

from fitxa.marc.encodings import ENCODINGS
from fitxa.marc.isbd import display_constant, field_display, isbd_display
from fitxa.marc.marcjson import field_to_json, from_json, to_json
from fitxa.marc.notation import field_from_line, field_to_line, from_lines, to_lines
from fitxa.marc.punctuation import (
    add_field_punctuation,
    add_punctuation,
    omit_field_punctuation,
    omit_punctuation,
    punctuation_style,
)
from fitxa.marc.reader import detect_format, parse_record, read_records, split_records
from fitxa.marc.results import RawRecord, ReadProblem, ReadRecord
from fitxa.marc.writer import FORMATS, Format, RecordWriter, serialise

__all__ = [
    "ENCODINGS",
    "FORMATS",
    "Format",
    "RawRecord",
    "ReadProblem",
    "ReadRecord",
    "RecordWriter",
    "add_field_punctuation",
    "add_punctuation",
    "detect_format",
    "display_constant",
    "field_display",
    "field_from_line",
    "field_to_json",
    "field_to_line",
    "from_json",
    "from_lines",
    "isbd_display",
    "omit_field_punctuation",
    "omit_punctuation",
    "parse_record",
    "punctuation_style",
    "read_records",
    "serialise",
    "split_records",
    "to_json",
    "to_lines",
]
