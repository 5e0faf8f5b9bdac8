"""Infers an engine's dialect from its answers."""
