"""Headings and authority records."""
