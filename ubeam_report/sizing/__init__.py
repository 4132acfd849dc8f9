"""Completes a design with the sleeves and bars that it leaves out."""
