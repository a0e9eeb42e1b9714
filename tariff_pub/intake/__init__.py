"""Files as people save them: encodings, tables, numbers, dates and size limits."""
