"""bridge.yaml and its tables, read into a validated, frozen Project."""
