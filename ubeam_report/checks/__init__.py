"""The limit states: demand and resistance as Check records."""
