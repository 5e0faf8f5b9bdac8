"""A conformance suite and differential fuzzer for regular-expression engines."""
