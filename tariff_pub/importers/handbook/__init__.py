"""An existing handbook or schedule, as draft documents."""
