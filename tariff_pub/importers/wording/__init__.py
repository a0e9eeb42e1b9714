"""Reads a handbook that was edited in Word, and finds what to draft."""
