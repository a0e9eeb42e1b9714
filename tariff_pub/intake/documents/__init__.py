"""DOCX, PDF, Markdown and plain text, as passages."""
