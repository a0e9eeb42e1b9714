"""Reads methods and their input files, and lays out the next ones."""
