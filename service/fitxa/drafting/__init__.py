"""From a description to a checked draft."""
