"""Limits on input, set above what libraries really bring. Past them the refusal is a `LimitError`."""

MB = 1024 * 1024

FILE_BYTES = 200 * MB  # a file read whole; MARC files, CSV and JSON Lines stream and have no limit
UNPACKED_BYTES = 500 * MB  # what an XLSX, ODS or DOCX may expand to
IMAGE_PIXELS = 120_000_000
ITEM_FILES = 40
ITEM_CHARACTERS = 200_000
MANUAL_PAGES = 3_000
NESTING = 64
TABLE_ROWS = 1_000_000
TABLE_COLUMNS = 500
VALUE_CHARACTERS = 100_000  # one cell or one MARC field
RECORD_BYTES = 2 * MB
QUESTION_CHARACTERS = 2_000
NAME_CHARACTERS = 500
