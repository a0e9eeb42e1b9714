"""The keys that each kind of library file may hold."""
