"""What a design is: the variables, the outline, strand rows and bar groups."""
