"""Seals, which notice an edit to an approved edition."""
