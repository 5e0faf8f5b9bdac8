"""PCRE2's option bits (pcre2.h), shared by the adapters for the C library and for the wheel."""

from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.flags import NEWLINE_FLAGS

UTF = 0x80000
UCP = 0x20000
COMPILE_OPTIONS = {
    "caseless": 0x8,
    "dollar_endonly": 0x10,
    "dotall": 0x20,
    "dupnames": 0x40,
    "extended": 0x80,
    "multiline": 0x400,
    "no_auto_capture": 0x2000,
    "ucp": UCP,
    "ungreedy": 0x40000,
    "extended_more": 0x1000000,
    # Given to a search instead, these two would quietly turn off the JIT.
    "endanchored": 0x20000000,
    "anchored": 0x80000000,
    # PCRE2 always refuses an unknown escape.
    "extra": 0,
}
MATCH_OPTIONS = {"notbol": 0x1, "noteol": 0x2, "notempty": 0x4, "notempty_atstart": 0x8}
FLAGS = frozenset({*COMPILE_OPTIONS, *MATCH_OPTIONS, *NEWLINE_FLAGS, "bsr_anycrlf"})
DIALECTS = {f"pcre2@10.{minor}": f"10.{minor}" for minor in range(42, 48)}
HEAP_LIMIT_KIB = 512 * 1024

_NO_OPTIMISATION = {"auto_possess": 0x4000, "dotstar_anchor": 0x8000, "start_optimize": 0x10000}


def optimiser_bits(spec: Spec) -> int:
    return sum(bit for key, bit in _NO_OPTIMISATION.items() if spec.turns_off(key))
