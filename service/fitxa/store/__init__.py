"""What the service keeps: drafts with their history, batches and accounts."""
