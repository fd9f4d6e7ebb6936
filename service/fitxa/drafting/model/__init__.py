"""A model's part in drafting. It judges what the item says; code grounds, merges and checks its reply."""

from fitxa.drafting.model.changes import Change, Proposal, propose_change
from fitxa.drafting.model.reviser import Reviser, Revision

__all__ = ["Change", "Proposal", "Reviser", "Revision", "propose_change"]
