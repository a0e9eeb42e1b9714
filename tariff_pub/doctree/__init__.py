"""The neutral document tree."""
