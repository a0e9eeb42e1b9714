"""Customer notices, for a class or for one customer, and the report on customer impacts."""
