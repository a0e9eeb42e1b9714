"""Runs a pricing plan exactly, for one customer and one period."""
