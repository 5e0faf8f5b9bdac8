"""regexam's side of the protocol: starts an engine's process, asks it, and survives its faults."""
