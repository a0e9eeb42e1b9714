"""Numbers, dates, units and text, as people type them."""
