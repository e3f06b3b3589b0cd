"""A column of readings, from a file or a paste."""
