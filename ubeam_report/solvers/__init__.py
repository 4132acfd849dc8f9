"""The structural models: a bridge and its load cases in, effects out."""
