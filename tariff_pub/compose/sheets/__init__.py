"""A book kept as numbered sheets: where they break, what each filing revises, and how they print."""
