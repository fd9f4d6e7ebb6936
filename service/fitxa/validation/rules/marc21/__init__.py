"""The MARC 21 format itself, which every profile checks."""
