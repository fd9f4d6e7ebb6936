"""`knowledge/` as typed data."""
