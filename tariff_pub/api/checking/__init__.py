"""What `check` and `approve` find beyond the editions themselves."""
