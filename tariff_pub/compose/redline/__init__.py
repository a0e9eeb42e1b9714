"""A handbook marked with its changes since another edition."""
