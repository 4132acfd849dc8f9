"""Optimise, verify and report road bridge decks of precast pretensioned U-beams."""
