"""The rules of the network's manual that hold for sound recordings alone."""
