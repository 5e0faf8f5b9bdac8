"""Tells one regexam from another by its files, since many commits share a version number."""

from functools import cache
from hashlib import sha256

from regexam.conformance.files.corpus_cache import PACKAGE

# All that a worker's results depend on. The corpus reaches it with the campaign's setup.
_FOLDERS = ("conformance", "fuzz", "reference_engine")
_SUFFIXES = (".py", ".gz", ".pl", ".rb", ".php", ".js", ".java")


@cache
def own_fingerprint() -> str:
    digest = sha256()
    for folder in _FOLDERS:
        for path in sorted(each for each in (PACKAGE / folder).rglob("*") if each.suffix in _SUFFIXES):
            digest.update(path.relative_to(PACKAGE).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()
