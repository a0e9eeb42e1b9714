"""Writes drafts into a library, whole or not at all."""
