"""Compiles a schedule and its riders into the one pricing plan that every biller runs."""
