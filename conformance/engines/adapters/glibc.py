"""The GNU C library's regcomp and regexec."""

import errno
from typing import Any

from regexam.conformance.engines.adapters.base import ENCODINGS, Search
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.native import c_string, paired
from regexam.conformance.engines.adapters.regcomp import NOMATCH, Regcomp
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.flags import Mode

_DECLARATIONS = """
typedef struct { void *before[6]; size_t re_nsub; void *after; } regex_t;
const char *gnu_get_libc_version(void);
int regcomp(regex_t *, const char *, int);
int regexec(regex_t *, const char *, size_t, int *, int);
size_t regerror(int, regex_t *, char *, size_t);
void regfree(regex_t *);
"""
# The first span gives the start offset and the subject's length, so the subject may hold NUL.
_STARTEND = 4


class Glibc(Regcomp):
    def __init__(self, spec: Spec) -> None:
        super().__init__(spec, _DECLARATIONS, prefix="")
        self.version = self.ffi.string(self.lib.gnu_get_libc_version()).decode()

    def regcomp(self, regex: Any, pattern: str, mode: Mode, bits: int) -> int:
        return int(self.lib.regcomp(regex, c_string(pattern, mode), bits))

    def searcher(self, regex: Any, mode: Mode, bits: int) -> Search:
        ffi, regexec, encoding, count = self.ffi, self.lib.regexec, ENCODINGS[mode], regex.re_nsub + 1
        offsets = ffi.new("int[]", 2 * count)

        def search(text: str, start: int) -> Result:
            subject = text.encode(encoding)
            offsets[0], offsets[1] = start, len(subject)
            ffi.errno = 0
            status = regexec(regex, c_buffer(subject), count, offsets, bits | _STARTEND)
            if not status:
                return paired(ffi.unpack(offsets, 2 * count))
            if status != NOMATCH:
                raise self.search_failure(status, regex)
            # Only errno may tell running out of memory from finding no match.
            if ffi.errno == errno.ENOMEM:
                raise LimitError("out of memory")
            return None

        return search


load = Glibc
