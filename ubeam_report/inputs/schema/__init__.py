"""The keys of bridge.yaml: their types, ranges, defaults and meanings, in the file's own units."""
