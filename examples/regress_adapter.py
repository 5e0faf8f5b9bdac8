"""A regexam adapter for regress, an ECMAScript engine in Rust (PyPI: regress).

regexam fuzz --engine 'cmd:python3 examples/regress_adapter.py u'     or v, or neither
"""

import json
import sys
from importlib.metadata import version
from typing import Any

import regress

SYNTAX = "".join(sys.argv[1:2])
LETTERS = {"caseless": "i", "multiline": "m", "dotall": "s"}


def is_read_as_written(text: str) -> bool:
    """The binding matches code points even with neither u nor v, where ECMAScript has UTF-16's units."""
    return bool(SYNTAX) or max(text, default="") <= "\uffff"


def search(regex: regress.Regex, most_groups: int, text: str, start: int) -> Any:
    if start or not is_read_as_written(text):
        return {"limit": "a start offset, or a surrogate pair", "unsupported": True}
    match = regex.find(text)
    if match is None:
        return None
    return [(span := match.group(group)) and [span.start, span.stop] for group in range(most_groups + 1)]


def reply(request: dict[str, Any]) -> dict[str, Any]:
    pattern = request["pattern"]
    if not is_read_as_written(pattern):
        return {"unsupported": "a surrogate pair"}
    try:
        regex = regress.Regex(pattern, SYNTAX + "".join(LETTERS[flag] for flag in request["flags"]))
    except regress.RegressError as error:
        if "limit exceeded" in str(error):
            return {"results": [{"limit": str(error)}] * len(request["subjects"])}
        return {"error": str(error)}
    most_groups = pattern.count("(")
    return {
        "results": [search(regex, most_groups, each["text"], each["start"]) for each in request["subjects"]]
    }


def main() -> None:
    suffix = SYNTAX and f"-{SYNTAX}"
    greeting = {
        "protocol": 1,
        "name": f"regress{suffix}",
        "version": version("regress"),
        "dialect": f"ecmascript-2025{suffix}",
        "offsets": "utf8",
        "flags": list(LETTERS),
        "modes": ["text"],
        "lineage": "regress",
    }
    print(json.dumps(greeting), flush=True)
    for line in sys.stdin.buffer:
        print(json.dumps(reply(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
