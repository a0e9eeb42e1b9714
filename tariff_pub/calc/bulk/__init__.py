"""Prices many customers at once, by running a pricing plan on arrays of integers."""
