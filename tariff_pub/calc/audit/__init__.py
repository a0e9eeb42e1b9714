"""Holds issued bills against the tariff, finds the causes of those that differ, and makes test cases."""
