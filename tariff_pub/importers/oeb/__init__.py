"""The Ontario Energy Board's bill data, as books."""
