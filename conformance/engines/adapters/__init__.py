"""One module or script for each built-in engine. A module offers `load(spec) -> Adapter`."""
