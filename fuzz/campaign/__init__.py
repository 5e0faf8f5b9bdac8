"""Runs numbered batches of questions on an engine, on one core or many, and keeps what they find."""
