"""One library file at a time, to the model's records."""
