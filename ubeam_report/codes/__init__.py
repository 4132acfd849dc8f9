"""Codes of practice: one pure function per clause."""
