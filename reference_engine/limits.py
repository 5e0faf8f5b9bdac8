"""The reference's own limits. A dialect's documented limits are rules, and mostly lower."""

MAX_NESTING = 1000
MAX_PATTERN_LENGTH = 1_000_000
