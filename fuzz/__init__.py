"""Finds, shrinks and explains divergences between an engine and the reference."""
