"""Holds the figures of an issued document against an edition."""
