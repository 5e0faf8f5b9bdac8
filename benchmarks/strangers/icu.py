"""ICU's uregex, through ctypes."""

import ctypes
from ctypes import byref, c_int, c_void_p
from ctypes.util import find_library

from serving import serve

FLAGS = {"caseless": 2, "extended": 4, "multiline": 8, "dotall": 32}
# Out of memory, of stack and of time; and a pattern that is too big.
LIMITS = (7, 66321, 66322, 66324)
LIBRARY = find_library("icui18n")
VERSION = LIBRARY.rpartition(".")[2]
ICU = ctypes.CDLL(LIBRARY)


def call(name, *arguments, result=c_int):
    function, status = getattr(ICU, f"uregex_{name}_{VERSION}"), c_int(0)
    function.restype = result
    return function(*arguments, byref(status)), status.value


def compile_pattern(pattern, flags, opened=[]):  # noqa: B006 - the last pattern, to be closed
    while opened:
        call("close", opened.pop())
    units = pattern.encode("utf-16-le")
    bits = sum(FLAGS[flag] for flag in flags)
    # A length of 0 is refused, and -1 reads up to a NUL.
    address, status = call("open", units + b"\0\0", len(units) // 2 or -1, bits, None, result=c_void_p)
    if status in LIMITS:
        return lambda text, start: {"limit": f"error {status}"}
    if status > 0:
        raise ValueError(f"error {status}")
    opened.append(regex := c_void_p(address))
    call("setTimeLimit", regex, 200)

    def search(text, start):
        subject = text.encode("utf-16-le") + b"\0\0"
        call("setText", regex, subject, len(subject) // 2 - 1)
        is_found, status = call("find", regex, start, result=ctypes.c_byte)
        if status in LIMITS:
            return {"limit": f"error {status}"}
        if status > 0:
            raise SystemExit(f"error {status}")
        groups = range(call("groupCount", regex)[0] + 1) if is_found else ()
        spans = [[call(edge, regex, group)[0] for edge in ("start", "end")] for group in groups]
        return [span if span[0] >= 0 else None for span in spans] or None

    return search


serve({"name": "icu", "version": VERSION, "offsets": "utf16", "flags": list(FLAGS)}, compile_pattern)
