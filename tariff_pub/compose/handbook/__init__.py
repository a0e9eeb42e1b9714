"""An edition as a handbook."""
