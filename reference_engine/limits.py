"""The reference's own limits. A dialect's documented limits are rules, and mostly lower."""

MAX_NESTING = 1000
MAX_PATTERN_LENGTH = 1_000_000
# Days of searching, and few enough for a machine word.
MAX_BUDGET = 10**12
