"""The protocol's loop, for the adapters in this folder that are written in Python."""

import json
import sys


def serve(greeting, compile_pattern):
    """`compile_pattern(pattern, flags)` gives a function of a text and a start, or raises ValueError."""
    print(json.dumps({"protocol": 1, "modes": ["text"], **greeting}), flush=True)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            search = compile_pattern(request["pattern"], request["flags"])
            reply = {"results": [search(each["text"], each["start"]) for each in request["subjects"]]}
        except ValueError as error:
            reply = {"error": str(error)}
        print(json.dumps(reply), flush=True)
