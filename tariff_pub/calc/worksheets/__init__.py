"""Works a method out: its cells, their values, and how far rounding could move them."""
