"""Measuring the validator: faults seeded into correct records, beside other validators."""

from fitxa.evaluation.checks.suite import run_checks

__all__ = ["run_checks"]
