"""Finds a document's prices, with their units, blocks and seasons, and makes charges of them."""
