"""The Spanish cataloguing rules, and what ISBD shares with them."""
