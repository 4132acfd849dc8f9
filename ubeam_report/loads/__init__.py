"""Load cases, their effects and their combinations: the one place where loads are built."""
