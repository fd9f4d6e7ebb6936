"""Measuring drafts, answers and checks against gold cases."""
