"""Frozen records of a tariff, and the figures, units and formulas in them. No I/O."""
