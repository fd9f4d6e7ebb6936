"""From files, rows and records to a description of the item."""
