"""Works an adjustment out for the jobs that draw on one: `adjust`, `filing`, `check` and `build`."""
