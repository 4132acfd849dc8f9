"""Sections, prestress, stresses and resistances, from the effects that a solver found."""
