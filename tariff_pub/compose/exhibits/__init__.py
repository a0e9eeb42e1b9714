"""The exhibits and the workbook of a rate adjustment."""
