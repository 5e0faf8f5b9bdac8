"""libstdc++'s std::wregex: `std_regex.py LIBRARY`, with the library built from std_regex.cpp."""

import ctypes
import sys

from serving import serve

LIBRARY = ctypes.CDLL(sys.argv[1])


def compile_pattern(pattern, flags):
    groups = LIBRARY.compile(
        pattern.encode("utf-32-le"), len(pattern), "caseless" in flags, "multiline" in flags
    )
    if groups == -1:
        raise ValueError("regex_error")

    def search(text, start):
        if groups < 0:
            return {"limit": "error_space"}
        spans = (ctypes.c_int * (2 * groups))()
        if not LIBRARY.search(text.encode("utf-32-le"), len(text), start, spans):
            return None
        return [spans[at : at + 2] if spans[at] >= 0 else None for at in range(0, len(spans), 2)]

    return search


serve(
    {"name": "libstdc++", "version": "", "offsets": "codepoint", "flags": ["caseless", "multiline"]},
    compile_pattern,
)
