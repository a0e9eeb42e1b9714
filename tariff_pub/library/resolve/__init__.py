"""An edition from the files that it inherits: every figure worked out, every reference filled."""
