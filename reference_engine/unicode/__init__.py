"""The Unicode Character Database, in each version that a dialect names."""

from regexam.reference_engine.unicode.properties import VERSIONS, Database, database, loose

__all__ = ["VERSIONS", "Database", "database", "loose"]
