"""Take-off, prices and comparison."""
