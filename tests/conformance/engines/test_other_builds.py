"""Libraries that `lib=` names, and that are not built as the system's are."""

import ctypes
import shutil

import psutil
import pytest
from installed import require_engine, system_library_file

from regexam.conformance.engines.adapters.pcre_errors import compile_failure
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import smoke_test
from regexam.reference_engine.errors import UnsupportedError


def mapped_by_engines():
    return {each.path for child in psutil.Process().children() for each in child.memory_maps()}


@pytest.mark.parametrize(
    ("name", "with_loader"), [("libc.so.6", True), ("libc.so.6", False), ("my libc.so", False)]
)
def test_another_c_library_stands_in_for_the_systems(name, with_loader, tmp_path):
    require_engine("glibc")
    copies = {shutil.copy(system_library_file("libc.so.6"), str(tmp_path / name))}
    if with_loader:
        copies.add(shutil.copy(system_library_file("ld-linux"), str(tmp_path)))
    with Engine(f"glibc:lib={tmp_path / name}") as engine:
        assert {result.status for result in smoke_test(engine)} == {"ok", "unsupported"}
        assert copies <= mapped_by_engines()


# pcre2.h: UNICODE_NOT_SUPPORTED, UNICODE_PROPERTIES_UNAVAILABLE and SCRIPT_RUN_NOT_AVAILABLE.
@pytest.mark.parametrize("code", [132, 145, 196])
def test_what_a_build_lacks_is_no_rejection(code):
    require_engine("pcre2")
    words = ctypes.create_string_buffer(256)
    ctypes.CDLL("libpcre2-8.so.0").pcre2_get_error_message_8(code, words, ctypes.c_size_t(len(words)))
    assert isinstance(compile_failure(words.value.decode(), 1), UnsupportedError)
