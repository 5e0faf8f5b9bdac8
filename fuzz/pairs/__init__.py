"""Reads pairs of a pattern and a subject, as other tools and spreadsheets save them."""
