"""Word documents with real styles and tracked changes."""
