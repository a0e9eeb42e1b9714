"""Charges as tables, for handbooks and the site."""
