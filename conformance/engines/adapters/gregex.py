"""GLib's GRegex, with its own defaults: Unicode properties on, and any Unicode newline."""

import re
from collections.abc import Iterator
from typing import Any

from regexam.conformance.engines.adapters.base import ENCODINGS, Adapter, Search, option_bits, series, told
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.native import c_string, library_path, open_library, paired
from regexam.conformance.engines.adapters.pcre_errors import compile_failure, search_failure
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_DECLARATIONS = """
typedef struct { uint32_t domain; int code; char *message; } GError;
extern unsigned int glib_major_version, glib_minor_version, glib_micro_version;
void g_clear_error(GError **);
void *g_regex_new(const char *, int, int, GError **);
void g_regex_unref(void *);
int g_regex_match_full(void *, const char *, ssize_t, int, int, void **, GError **);
int g_match_info_get_match_count(void *);
int g_match_info_fetch_pos(void *, int, int *, int *);
void g_match_info_free(void *);
int g_match_info_matches(void *);
int g_match_info_next(void *, GError **);
int g_match_info_is_partial_match(void *);
int g_match_info_fetch_named_pos(void *, const char *, int *, int *);
int g_regex_get_capture_count(void *);
"""
_COMPILE_OPTIONS = {
    "caseless": 1 << 0,
    "multiline": 1 << 1,
    "dotall": 1 << 2,
    "extended": 1 << 3,
    "anchored": 1 << 4,
    "dollar_endonly": 1 << 5,
    "ungreedy": 1 << 9,
    "no_auto_capture": 1 << 12,
    "dupnames": 1 << 19,
    "newline_cr": 1 << 20,
    "newline_lf": 1 << 21,
    "newline_crlf": 1 << 20 | 1 << 21,
    "newline_anycrlf": 1 << 20 | 1 << 22,
    "bsr_anycrlf": 1 << 23,
    # These two ask for what GRegex does anyway.
    "newline_any": 0,
    "ucp": 0,
}
_MATCH_OPTIONS = {"notbol": 1 << 7, "noteol": 1 << 8, "notempty": 1 << 10, "notempty_atstart": 1 << 28}
_RAW = 1 << 11
_PARTIAL_HARD = 1 << 27
_WORD = re.compile(r"[^\x00-/:-@[-^`{-\x7f]+")


class GRegex(Adapter):
    dialect = "glib"
    flags = frozenset({*_COMPILE_OPTIONS, *_MATCH_OPTIONS})
    operations = ("all", "partial", "groups")

    def __init__(self, spec: Spec) -> None:
        self._ffi, self._lib = ffi, lib = open_library(library_path(spec), _DECLARATIONS, "g_regex_new")
        self.version = f"{lib.glib_major_version}.{lib.glib_minor_version}.{lib.glib_micro_version}"
        self._error, self._out, self._span = ffi.new("GError **"), ffi.new("void **"), ffi.new("int[2]")

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        lib, error, info, encoding = self._lib, self._error, self._out, ENCODINGS[mode]
        bits = option_bits(flags, _COMPILE_OPTIONS) | (_RAW if mode == "bytes" else 0)
        regex = lib.g_regex_new(c_string(pattern, mode), bits, 0, error)
        if not regex:
            # The message quotes the pattern before it gives the reason.
            position, _, reason = self._take_message().rpartition(" at char ")[2].partition(": ")
            raise compile_failure(
                reason or position, int(position) if reason and position.isdecimal() else None
            )
        regex = self._ffi.gc(regex, lib.g_regex_unref)
        match_bits = option_bits(flags, _MATCH_OPTIONS) | (_PARTIAL_HARD if operation == "partial" else 0)

        def search(text: str, start: int) -> Result | Details:
            subject = c_buffer(encoded := text.encode(encoding))
            matched = lib.g_regex_match_full(regex, subject, len(encoded), start, match_bits, info, error)
            try:
                self._raise_any_error()
                if operation == "all":
                    return series(self._each_match(info[0]), encoded)
                if not matched:
                    # GLib tells that there is a partial match, and not where.
                    is_partial = lib.g_match_info_is_partial_match(info[0])
                    return Details(partial=(start, len(encoded))) if is_partial else None
                if operation == "groups":
                    named = tuple(self._named(info[0], pattern, encoded, encoding))
                    return told(
                        self._spans(info[0]), groups=lib.g_regex_get_capture_count(regex), named=named
                    )
                return self._spans(info[0])
            finally:
                lib.g_match_info_free(info[0])

        return search

    def _each_match(self, info: Any) -> Iterator[Result]:
        while self._lib.g_match_info_matches(info):
            yield self._spans(info)
            self._lib.g_match_info_next(info, self._error)
            self._raise_any_error()

    def _named(self, info: Any, pattern: str, subject: bytes, encoding: str) -> Iterator[tuple[str, str]]:
        """GLib lists no names, so it is asked for each word of the pattern."""
        for word in set(_WORD.findall(pattern)):
            is_name = self._lib.g_match_info_fetch_named_pos(
                info, word.encode(encoding), self._span, self._span + 1
            )
            if is_name and self._span[0] >= 0:
                yield word, subject[self._span[0] : self._span[1]].decode(encoding, "replace")

    def _raise_any_error(self) -> None:
        if self._error[0]:
            raise search_failure(self._take_message().rpartition(": ")[2])

    def _spans(self, info: Any) -> Result:
        offsets: list[int] = []
        for group in range(self._lib.g_match_info_get_match_count(info)):
            self._lib.g_match_info_fetch_pos(info, group, self._span, self._span + 1)
            offsets.extend(self._span)
        return paired(offsets)

    def _take_message(self) -> str:
        message = str(self._ffi.string(self._error[0].message), errors="replace")
        self._lib.g_clear_error(self._error)
        return message


load = GRegex
