"""Libraries that `lib=` names, and that are not built as the system's are."""

import ctypes
import shutil
import subprocess

import psutil
import pytest
from installed import require_engine, require_program, system_library_file

from regexam.conformance.engines.adapters.pcre_errors import compile_failure
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import smoke_test
from regexam.conformance.questions import NoResult, Question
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


# The system's library, behind one that says that it has no Unicode.
_DISOWNING = """
#define _GNU_SOURCE
#include <dlfcn.h>
int CONFIG(int what, void *answer) {
    if (what == UNICODE) return *(int *)answer = 0;
    return ((int (*)(int, void *))dlsym(RTLD_NEXT, __func__))(what, answer);
}
"""


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("pcre2", ["-DCONFIG=pcre2_config_8", "-DUNICODE=9", "-lpcre2-8"]),
        ("pcre1", ["-DCONFIG=pcre_config", "-DUNICODE=6", "-lpcre"]),
    ],
)
def test_a_build_without_unicode_is_asked_only_bytes(name, options, tmp_path):
    require_engine(name)
    (tmp_path / "lib.c").write_text(_DISOWNING)
    command = [
        require_program("gcc"),
        "-shared",
        "-fPIC",
        "-Wl,--no-as-needed",
        "lib.c",
        *options,
        "-o",
        "lib.so",
    ]
    subprocess.run(command, cwd=tmp_path, check=True)
    with Engine(f"{name}:lib={tmp_path}/lib.so") as engine:
        assert engine.ask_one(Question("a", mode="bytes", subject="a")) == ((0, 1),)
        assert engine.ask_one(Question("a")) == NoResult("unsupported")
        assert engine.ask_one(Question("a", ("ucp",), "bytes")) == NoResult("unsupported")
        if name == "pcre2":
            assert engine.ask_one(Question("(?x)\x85", mode="bytes")) == NoResult("unsupported")
