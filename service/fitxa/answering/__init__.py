"""Cited answers to questions about the rules."""

from fitxa.answering.answer import Answer, Turn
from fitxa.answering.answerer import Answerer

__all__ = ["Answer", "Answerer", "Turn"]
