"""Finds the commit at which each of many answers changed. `bisecting.bisect_history` is the way in."""
