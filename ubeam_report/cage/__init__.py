"""Cuts, bends and places every bar of a design. docs/cage.md describes the method."""
