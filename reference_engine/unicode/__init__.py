"""The Unicode Character Database, in each version that a dialect names."""

from regexam.reference_engine.unicode.properties import NEW_LETTERS, VERSIONS, Database, database, loose

__all__ = ["NEW_LETTERS", "VERSIONS", "Database", "database", "loose"]
