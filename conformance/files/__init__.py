"""Reading and writing files: text on disk, YAML, dialect files and the cache of the corpus."""
