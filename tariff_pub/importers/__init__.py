"""Rate sheets, the regulator's data and existing handbooks brought into a library."""
