"""The network's rules for computer files. What its two manuals share is in `network`."""
