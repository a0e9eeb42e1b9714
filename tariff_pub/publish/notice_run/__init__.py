"""Runs over a customer file: personal notices, and every customer's impact."""
