"""Methods that derive rates, and the inputs of one adjustment."""
