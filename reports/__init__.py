"""Renders saved results. Runs no engine."""
