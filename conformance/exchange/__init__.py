"""Other suites in, ours out."""
