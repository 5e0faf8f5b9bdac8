"""Builds the tests' small C engine, with faults planted in it, as a library or as a program."""

import shlex
import subprocess

from installed import require_program
from support import ROOT

# It answers only for plain characters, so that it has no fault but those planted.
_MODEST = (
    "    pattern = text,",
    """    if (!is_modelled(text) || flags & REG_NEWLINE) return REG_ESPACE;
    pattern = strcpy(realloc((char *)pattern, strlen(text) + 1), text),""",
)
_PRELUDE = """
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#define FOUR(n) case n: sum++; break; case n + 1: sum--; break; \\
    case n + 2: sum *= 2; break; case n + 3: sum = 0; break;
#define SIXTEEN(n) FOUR(n) FOUR(n + 4) FOUR(n + 8) FOUR(n + 12)
static int is_modelled(const char *text) {
#ifdef FAVOURITE /* Only what follows this character has branches for a fuzzer to find. */
    volatile unsigned sum = 0;
    for (const char *at = strchr(text, FAVOURITE); at && *at; at++)
        switch (*at) { SIXTEEN(32) SIXTEEN(48) SIXTEEN(64) SIXTEEN(80) SIXTEEN(96) SIXTEEN(112) }
#endif
    text += strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_#%@");
    return !*text;
}
"""
# Each is a change to fits(), and acts where the pattern has one character.
FAULTS = {
    "read past the end": "if (atom == '#' && at == last && *at == 1) return 0;",
    "read before the start": "if (atom == '#' && at == first && at[-1] == 1) return 0;",
    "signed overflow": "if (atom == '%' && INT_MAX - 1 + atom == is_caseless) return 0;",
    "overflow elsewhere": "if (atom == '@') return spoil(atom);",
    "wild write": "if (atom == '#') *(volatile char *)8 = 0;",
    "greed": "if (atom == '#') return hoard();",
    "endless loop": "for (volatile char same = atom; same == '#';) {}",
    "endless recursion": "if (atom == '#') return ping(atom);",
}
_HELPERS = """
static int spoil(char atom) { volatile char two[2]; two[atom - '@' + 2] = 0; return two[0]; }
static int hoard(void) {
    for (int count = 0; count < 1000; count++)
        if (!malloc(1 << 20)) return 0;
    return 1;
}
static int pong(int depth);
static int ping(int depth) { return depth ? 1 + pong(depth + 1) : 0; }
static int pong(int depth) { return depth ? 1 + ping(depth + 1) : 0; }
"""


def library(folder, compiler, *options, faults=()):
    """The engine's spec."""
    built = _build(folder, "libsmall.so", compiler, ("-shared", "-fPIC", *options), faults)
    return f"glibc:lib={built}"


def program(folder, compiler, *options, faults=()):
    built = _build(folder, "small", compiler, (ROOT / "examples/adapter.c", *options), faults)
    return f"cmd:{shlex.quote(str(built))}"


def _build(folder, name, compiler, options, faults):
    source = (ROOT / "tests/bisection/small_engine.c").read_text()
    opening = "static int fits(char atom, const char *at) {"
    for old, new in (_MODEST, (opening, "\n".join([_HELPERS, opening, *map(FAULTS.get, faults)]))):
        assert old in source
        source = source.replace(old, new)
    folder.mkdir(exist_ok=True)
    (folder / "engine.c").write_text(_PRELUDE + source)
    subprocess.run(
        [require_program(compiler), "-g", "-w", *options, folder / "engine.c", "-o", folder / name],
        check=True,
    )
    return folder / name
