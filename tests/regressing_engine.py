"""A real engine, the C library's or Python's, with the regressions that a JSON file orders.

Run as a script, it starts in a few milliseconds. The file may hold:
  greeting  keys that replace the greeting's
  answers   [pattern, flags, subject, start, fate]; a fate is a result, or a word as in `meet`
  faults    [test, fate]: a Python expression in pattern, text, found and asked (how many came before)
"""

import ctypes
import itertools
import json
import os
import shlex
import sys
import time

_ASKED = itertools.count()
_BITS = {"caseless": 2, "multiline": 4}


def regressing(path, base="posix", **orders):
    """The engine's spec, which stays the same when the orders change."""
    path.write_text(json.dumps(orders))
    return "cmd:" + shlex.join([sys.executable, "-S", __file__, base, str(path)])


def posix_results(request):
    regex = ctypes.create_string_buffer(256)
    if LIBC.regcomp(regex, request["pattern"].encode("latin-1"), 1 + sum(map(_BITS.get, request["flags"]))):
        return None
    results = []
    for subject in request["subjects"]:
        text, spans = (
            subject["text"].encode("latin-1", "replace"),
            (ctypes.c_int * 60)(subject["start"], len(subject["text"])),
        )
        failed = LIBC.regexec(regex, text, 30, spans, 4)
        results.append(
            None if failed else [None if spans[n] < 0 else spans[n : n + 2] for n in range(0, 60, 2)]
        )
    LIBC.regfree(regex)
    return results


def python_results(request):
    import re

    try:
        regex = re.compile(request["pattern"], re.IGNORECASE if "caseless" in request["flags"] else 0)
    except (re.error, ValueError, OverflowError):
        return None
    found = [regex.search(each["text"], each["start"]) for each in request["subjects"]]
    return [match and [None if a < 0 else [a, b] for a, b in match.regs] for match in found]


def meet(fate):
    if fate == "crash":
        os._exit(9)
    if fate == "hang":
        time.sleep(600)
    return {"limit": "ordered", "unsupported": fate == "unsupported"} if isinstance(fate, str) else fate


def reply(request, search, answers, faults):
    pattern = request["pattern"]
    if search is posix_results and not all(" " <= char <= "~" for char in pattern):
        return {"unsupported": "a pattern must be printable ASCII"}
    results = search(request)
    changed = []
    for subject, found in zip(request["subjects"], results or [None] * len(request["subjects"]), strict=True):
        names = {"pattern": pattern, "text": subject["text"], "found": found, "asked": next(_ASKED)}
        fates = [fate for test, fate in faults if eval(test, names)]
        fates += answers.get((pattern, *request["flags"], subject["text"], subject["start"]), ())
        if fates and fates[0] == "error":
            return {"error": "ordered"}
        changed.append([meet(fate) for fate in fates[:1]])
    if results is None and not any(changed):
        return {"error": "invalid"}
    return {"results": [new[0] if new else results and results[n] for n, new in enumerate(changed)]}


def serve(base, path):
    with open(path) as file:  # noqa: PTH123 - pathlib is slow to import
        orders = json.load(file)
    answers = {(one[0], *one[1], *one[2:4]): one[4:] for one in orders.get("answers", ())}
    faults = [(compile(test, "fault", "eval"), fate) for test, fate in orders.get("faults", ())]
    greeting = {"protocol": 1, "name": "mine", "version": "1", "offsets": "codepoint"}
    if base == "posix":
        greeting |= {"dialect": "posix-ere", "flags": list(_BITS), "modes": ["text", "bytes"]}
    else:
        greeting |= {"dialect": "re", "flags": ["caseless"], "modes": ["text"]}
    print(json.dumps(greeting | orders.get("greeting", {})), flush=True)
    search = posix_results if base == "posix" else python_results
    for line in sys.stdin.buffer:
        print(json.dumps(reply(json.loads(line), search, answers, faults)), flush=True)


if __name__ == "__main__":
    LIBC = ctypes.CDLL(None)
    serve(*sys.argv[1:])
