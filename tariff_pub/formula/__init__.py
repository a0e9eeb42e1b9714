"""The formula language: its parser, its table of functions, the exact evaluator and the unit check."""
