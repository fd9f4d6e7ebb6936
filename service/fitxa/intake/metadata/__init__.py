"""Descriptions from metadata: tables, JSON, ONIX, Dublin Core, music databases and MARC."""

from fitxa.intake.metadata.records import describe_record
from fitxa.intake.metadata.rows import describe_row

__all__ = ["describe_record", "describe_row"]
