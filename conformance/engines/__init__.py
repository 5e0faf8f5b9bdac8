"""Engines under test, each in a child process."""
