"""Writes HTML, and Markdown for the site."""
