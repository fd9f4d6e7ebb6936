"""The rules of the network's manual for authority records."""
