"""What `bisect --json` writes."""

import json

import msgspec

from regexam.fuzz.bisection.results import Bisection
from regexam.reports.run import JSON_FORMAT


def bisection_json(bisection: Bisection, status: int) -> bytes:
    document = {"format": JSON_FORMAT, "status": status, **msgspec.to_builtins(bisection)}
    # A path that is not UTF-8 leaves surrogates in an id or a message.
    return json.dumps(document, ensure_ascii=False).encode(errors="replace") + b"\n"
