"""Descriptions from metadata: tables, JSON, ONIX, Dublin Core, music databases and MARC."""

from fitxa.intake.metadata.rows import describe_row

__all__ = ["describe_row"]
