"""A regulatory filing as a document tree: its references, written documents and exhibits."""
