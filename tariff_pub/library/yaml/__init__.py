"""YAML text to plain data with line numbers, and back."""
