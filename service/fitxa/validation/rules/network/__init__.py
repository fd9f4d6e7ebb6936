"""What the network's manuals ask of every material."""
