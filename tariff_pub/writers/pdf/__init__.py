"""Tagged PDF, laid out in one pass."""
