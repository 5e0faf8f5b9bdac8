"""Baselines: what an engine did when a project last accepted it, and what has got worse since."""
