"""The algorithm as published, over all 40 variables."""
