"""Checks and mends MARC records by the rules of a profile."""

from fitxa.validation.engine import Validator

__all__ = ["Validator"]
