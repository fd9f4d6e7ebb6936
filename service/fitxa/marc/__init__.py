"""MARC records in and out: formats, encodings, punctuation and the ISBD display."""

from fitxa.marc.marcjson import field_to_json, from_json, to_json
from fitxa.marc.notation import field_from_line, field_to_line, from_lines, to_lines
from fitxa.marc.results import RawRecord, ReadProblem, ReadRecord
