"""The rules of each family: their names, meanings, values and probes."""
