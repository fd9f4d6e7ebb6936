"""What the consolidated ISBD asks and the Spanish rules do not."""
