"""Clauses that the concrete codes have in common. Each code cites them under its own number."""
