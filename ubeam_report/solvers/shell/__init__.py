"""The second model: the whole deck of one design in flat shell elements. See docs/shell.md."""
