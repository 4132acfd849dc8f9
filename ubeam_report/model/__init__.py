"""What a bridge and a design are: supports, beam profile, strands, bars and the validated project."""
