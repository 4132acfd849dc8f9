"""Steel sizing, the memetic algorithm and studies."""
