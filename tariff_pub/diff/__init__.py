"""What changed between two editions, as data."""
