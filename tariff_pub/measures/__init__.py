"""Figures and their units: exact values, the one rounding rule, and how they are put into words."""
