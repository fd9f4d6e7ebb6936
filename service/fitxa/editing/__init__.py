"""What a MARC editor needs: provenance that follows edits, labelled format tables and completion."""
