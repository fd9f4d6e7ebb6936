"""Finding the rule that answers a question, among the cards and the library's own copies of the manuals."""

from fitxa.retrieval.index import Found, RuleIndex
from fitxa.retrieval.shelf import ManualInfo
from fitxa.retrieval.sources import Source

__all__ = ["Found", "ManualInfo", "RuleIndex", "Source"]
