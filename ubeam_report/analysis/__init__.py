"""Section properties, load effects, prestress and resistances, over batches of designs."""
