"""Editions, results and templates turned into document trees."""
