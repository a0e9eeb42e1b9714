"""The jobs that the package offers to programs and to the command line."""
