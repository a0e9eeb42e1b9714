"""Filings as they are kept in a library: an outline, and the written documents beside it."""
