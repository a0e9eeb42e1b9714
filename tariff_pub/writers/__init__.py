"""A document tree as PDF, DOCX, HTML, Markdown or XLSX."""
