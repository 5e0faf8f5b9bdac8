"""What a process must have loaded from its start, if it is to open the library that `lib=` names."""

import os
import platform
import re
import shutil
import subprocess
from collections.abc import Iterator
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError


class _Runtime(NamedTuple):
    """`sign` is what ldd says of a library that needs it. The rest are its names, by who ships it."""

    sign: str
    gcc: str
    clang: str
    atheris: str


# The first also serves for the second, and each has idle stand-ins for a fuzzer's callbacks.
_RUNTIMES = (
    _Runtime(
        r"undefined symbol: __asan_|\blib(?:clang_rt\.)?asan\b", "libasan.so", "asan", "asan_with_fuzzer.so"
    ),
    _Runtime(
        r"undefined symbol: __(?:ubsan|sanitizer_cov)_|\blibclang_rt\.ubsan",
        "libubsan.so",
        "ubsan_standalone",
        "ubsan_with_fuzzer.so",
    ),
)
_LINKED_RUNTIME = re.compile(r"(?m)^\s*(?:\S+ => )?(/.*/lib(?:asan|clang_rt\.\w+san)[^/]*) \(0x\w+\)$")
_CLANG_VERSION = re.compile(rb"clang version (\d+)")
_C_LIBRARY_BANNER = re.compile(rb"GNU C Library .{0,80} release version")
_SPARE_DESCRIPTOR = 8


class Library:
    """The file that a spec's `lib=` names. If there is none, it needs nothing, and the adapter says so."""

    def __init__(self, spec: Spec, folder: Path | None = None) -> None:
        self._path = ((folder or Path()) / Path(spec.options.get("lib", "")).expanduser()).absolute()
        is_there = self._path.is_file() and os.access(self._path, os.R_OK)
        self._content = self._path.read_bytes() if is_there else b""
        self._links = _output_of("ldd", "-r", str(self._path)) if is_there else ""
        self._runtime = next((each for each in _RUNTIMES if re.search(each.sign, self._links)), None)

    @property
    def counts_coverage(self) -> bool:
        """Whether it was built with -fsanitize=fuzzer-no-link."""
        return b"__sanitizer_cov_8bit_counters_init" in self._content

    def launcher(self) -> list[str]:
        """The words to put before the command that starts Python."""
        if _C_LIBRARY_BANNER.search(self._content):
            # A process has room for one C library. A second would find its state never set up.
            return self._as_c_library()
        if not self._runtime:
            return []
        for candidate in self._runtime_files(self._runtime):
            if candidate.is_absolute() and candidate.is_file():
                return _preloading(candidate)
        raise EngineError(
            f"{self._path.name} needs a sanitizer's runtime, and none is found; install the compiler that"
            " built it, with its runtimes"
        )

    def fuzzing_launcher(self) -> list[str]:
        """As `launcher`, with the runtime that holds atheris's libFuzzer, for which the counters count."""
        runtime = _beside_atheris((self._runtime or _RUNTIMES[-1]).atheris)
        # libFuzzer looks for a mutator only as it is loaded, and would otherwise edit bytes.
        mutator = _beside_atheris(f"atheris/custom_mutator{EXTENSION_SUFFIXES[0]}")
        for needed in (runtime, mutator):
            if not needed.is_file():
                raise EngineError(f"this atheris cannot be guided by a library: it has no {needed.name}")
        return _preloading(runtime, mutator)

    def _runtime_files(self, runtime: _Runtime) -> Iterator[Path]:
        # clang's shared runtime for undefined behaviour hides a variable that the counters need.
        if self.counts_coverage and runtime is _RUNTIMES[-1]:
            yield _beside_atheris(runtime.atheris)
        yield from map(Path, _LINKED_RUNTIME.findall(self._links))
        if version := _CLANG_VERSION.search(self._content):
            for compiler in (f"clang-{version[1].decode()}", "clang"):
                for suffix in (f"-{platform.machine()}", ""):
                    yield _file_of(compiler, f"libclang_rt.{runtime.clang}{suffix}.so")
        else:
            yield _file_of("gcc", runtime.gcc)
        yield _beside_atheris(runtime.atheris)

    def _as_c_library(self) -> list[str]:
        """A C library works only with the loader of its own release, as installed or in a build's tree."""
        folder = self._path.parent
        loaders = [*sorted(folder.glob("ld-linux*.so*")), *folder.glob("elf/ld.so")]
        loading = [str(loaders[0]), "--library-path", f"{folder}:{folder / 'math'}"] if loaders else []
        return [*_preloading(self._path), *loading]


def _preloading(*paths: Path) -> list[str]:
    """LD_PRELOAD splits at spaces and colons, so a path that has one is passed as an open file."""
    opening, names = [], []
    for descriptor, path in enumerate(map(str, paths), _SPARE_DESCRIPTOR):
        if re.search(r"[\s:]", path):
            opening += ["/bin/sh", "-c", f'exec {descriptor}<"$0" "$@"', path]
            path = f"/proc/self/fd/{descriptor}"
        names.append(path)
    return [*opening, "env", f"LD_PRELOAD={' '.join([*names, os.environ.get('LD_PRELOAD', '')]).strip()}"]


def _file_of(compiler: str, name: str) -> Path:
    return Path(_output_of(compiler, f"-print-file-name={name}").strip())


def _beside_atheris(name: str) -> Path:
    atheris = find_spec("atheris")
    return Path(atheris.origin).parents[1] / name if atheris and atheris.origin else Path(name)


def _output_of(*command: str) -> str:
    if not shutil.which(command[0]):
        return ""
    english = os.environ | {"LC_ALL": "C"}
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, env=english)
    return os.fsdecode(done.stdout + done.stderr)
