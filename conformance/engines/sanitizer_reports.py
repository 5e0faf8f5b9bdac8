"""Recognises a sanitizer's report, and names the place in the code that it is about."""

import re
from collections import Counter
from itertools import takewhile

# A crash's message starts like this if it quotes a report. Saved runs hold it.
REPORTED = "reported by a sanitizer"

REPORT_START = re.compile(
    r"==\d+== ?(?:ERROR|WARNING): (?P<tool>\w+Sanitizer): (?P<fault>[\w-]+)"
    r"|(?::(?P<line>\d+)(?::\d+)?|<unknown>|\+0x[0-9a-f]+\)): runtime error: (?P<check>[a-z -]*)"
)
_TOP_FRAMES = 3
_STACK = re.compile(r"(?m)(?:^ +#\d+ 0x.*\n?)+")
# A C++ function has parameters, and may follow its type. A C function may have a suffix, as in f.part.0.
_FUNCTION = re.compile(r" +#\d+ 0x\w+ in (?:(?:[\w:*&]+ )*?([\w:~]+)\(|([\w:~]+))")
_DECORATION = re.compile(r"\(anonymous namespace\)::|<[^<>]*>")
# What stands above the engine's frames, and what stands below them.
_REPORTING = re.compile(
    r" in (?:_+(?:[a-z]+san|sanitizer|interceptor|GI|pthread|assert)_|(?:raise|gsignal|abort) )"
    r"|libsanitizer/|compiler-rt/|sysdeps/|/lib[a-z]+san\.so|/libclang_rt\.|/libc\.so"
)
_CALLING = re.compile(r" in (?:ffi_call|cdata_call|__libc_start)|/libffi|/_cffi_backend")


def is_report(message: str) -> bool:
    return message.startswith(REPORTED)


def crash_site(message: str) -> str:
    """The top functions of a report, and for undefined behaviour its kind. "" if the report names none.

    It holds no address and no path. Nor does it hold AddressSanitizer's word for the fault, which
    depends on what a stray pointer happens to meet.
    """
    start = REPORT_START.search(message) if is_report(message) else None
    if not start:
        return ""
    functions = _functions(message[start.end() :])
    if start["fault"] == "stack-overflow":
        # The stack may run out anywhere in the cycle.
        cycle = sorted(name for name, count in Counter(functions).items() if count > _TOP_FRAMES)
        return f"a stack overflow in {', '.join(cycle or functions[:1])}" if functions else ""
    place = ", under ".join(list(dict.fromkeys(functions))[:_TOP_FRAMES])
    fault = "a fault" if start["tool"] else f"undefined behaviour ({start['check'].strip()})"
    place = place or (start["line"] and f"line {start['line']}")
    return f"{fault} in {place}" if place else ""


def _functions(report: str) -> list[str]:
    """The engine's own, in the first stack. Later stacks say where the memory came from."""
    stack = _STACK.search(report)
    frames = takewhile(lambda frame: not _CALLING.search(frame), stack[0].splitlines() if stack else ())
    named = (_FUNCTION.match(_undecorated(frame)) for frame in frames if not _REPORTING.search(frame))
    return [name[1] or name[2] for name in named if name]


def _undecorated(frame: str) -> str:
    plainer, count = _DECORATION.subn("", frame)
    return _undecorated(plainer) if count else plainer
