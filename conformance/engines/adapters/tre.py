"""TRE, through the functions that take lengths, so that patterns and subjects may hold NUL."""

from typing import Any

from regexam.conformance.engines.adapters.base import ENCODINGS, Search
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.native import paired
from regexam.conformance.engines.adapters.regcomp import NOMATCH, Regcomp
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode

_DECLARATIONS = """
typedef struct { size_t re_nsub; void *value; } regex_t;
char *tre_version(void);
int tre_regncomp(regex_t *, const char *, size_t, int);
int tre_regnexec(regex_t *, const char *, size_t, size_t, int *, int);
size_t tre_regerror(int, regex_t *, char *, size_t);
void tre_regfree(regex_t *);
"""


class Tre(Regcomp):
    def __init__(self, spec: Spec) -> None:
        super().__init__(spec, _DECLARATIONS, prefix="tre_")
        self.version = self.ffi.string(self.lib.tre_version()).decode().split()[1]  # "TRE 0.8.0 (BSD)"

    def regcomp(self, regex: Any, pattern: str, mode: Mode, bits: int) -> int:
        encoded = pattern.encode(ENCODINGS[mode])
        return int(self.lib.tre_regncomp(regex, c_buffer(encoded), len(encoded), bits))

    def searcher(self, regex: Any, mode: Mode, bits: int) -> Search:
        ffi, regnexec, encoding, count = self.ffi, self.lib.tre_regnexec, ENCODINGS[mode], regex.re_nsub + 1
        offsets = ffi.new("int[]", 2 * count)

        def search(text: str, start: int) -> Result:
            # Cutting the subject instead would hide what comes before from ^ and word boundaries.
            if start:
                raise UnsupportedError("TRE takes no start offset")
            subject = text.encode(encoding)
            status = regnexec(regex, c_buffer(subject), len(subject), count, offsets, bits)
            if status == NOMATCH:
                return None
            if status:
                raise self.search_failure(status, regex)
            return paired(ffi.unpack(offsets, 2 * count))

        return search


load = Tre
