"""The price list: defaults, a price file and prices given inline."""
