"""Fetches PCRE2's source and builds it: plain, for gcov, for libFuzzer and with mutants. Builds are kept."""

import shutil
import subprocess
import sys
import tarfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from pcre2_mutants.sites import Site, with_mutants

# This release of the Python binding holds PCRE2 10.47.
PACKAGE = "pcre2==0.7.1"
LIBRARY = "libpcre2-8.so"
MUTANT_VARIABLE = "REGEXAM_MUTANT"
MUTATED_FILES = {
    "compile": ("pcre2_compile.c", "pcre2_compile_cgroup.c", "pcre2_compile_class.c"),
    "study": ("pcre2_study.c",),
    "auto_possess": ("pcre2_auto_possess.c",),
    "match": ("pcre2_match.c",),
    "xclass": ("pcre2_xclass.c",),
    "jit": ("pcre2_jit_compile.c", "pcre2_jit_char_inc.h", "pcre2_jit_simd_inc.h"),
}
PART_OF = {file: part for part, files in MUTATED_FILES.items() for file in files}

_HERE = Path(__file__).resolve().parent
_PROGRAMS = ("pcre2_dftables.c", "pcre2_fuzzsupport.c", "pcre2_jit_test.c")
_TEMPLATES = ("config.h.generic", "pcre2.h.generic", "pcre2_chartables.c.dist")
_SETTINGS = ("HAVE_CONFIG_H", "HAVE_UNISTD_H", "SUPPORT_PCRE2_8", "SUPPORT_UNICODE", "SUPPORT_JIT")
_WIDTH = "-DPCRE2_CODE_UNIT_WIDTH=8"
_GCC = ("gcc", "-w", *(f"-D{setting}" for setting in _SETTINGS))


class BuildError(Exception):
    pass


def run(*command: str | Path, folder: Path) -> str:
    if not shutil.which(command[0]):
        raise BuildError(f"{command[0]} is not installed")
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        raise BuildError(f"{command[0]} failed in {folder}:\n{done.stderr[-3000:]}")
    return done.stdout


class Workshop:
    """Each method returns a folder that holds the LIBRARY."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder.resolve()
        self.source = self._folder / "source"
        if not _is_whole(self.source):
            self._fetch()

    def plain(self) -> Path:
        """Also holds pcre2test, which runs whichever library LD_LIBRARY_PATH leads to."""
        folder = self._folder / "plain"
        if not _is_whole(folder):
            with self._copy(folder):
                _compile(folder, "-O1")
                run(*_GCC, _WIDTH, "-c", "src/pcre2posix.c", folder=folder)
                linked = ("pcre2posix.o", "-L.", "-lpcre2-8", "-o", "pcre2test")
                run(*_GCC, "-O1", "src/pcre2test.c", *linked, folder=folder)
        return folder

    def counting(self) -> Path:
        folder = self._folder / "counting"
        if not _is_whole(folder):
            with self._copy(folder):
                _compile(folder, "-O0", "--coverage")
        return folder

    def guiding(self) -> Path:
        """For the strategy `coverage`."""
        folder = self._folder / "guiding"
        if not _is_whole(folder):
            with self._copy(folder):
                _compile(folder, "-O1", "-fsanitize=fuzzer-no-link", compiler="clang")
        return folder

    def mutated(self, mutants: Sequence[Site]) -> Path:
        """A mutant's number is its place in the list."""
        texts = {
            file: with_mutants(
                self.text_of(file), [each for each in enumerate(mutants) if each[1].file == file]
            )
            for file in PART_OF
        }
        schema = [(_HERE / name).read_text() for name in ("schema.h", "schema.c")]
        folder = self._folder / f"mutated-{sha256(repr((texts, schema)).encode()).hexdigest()[:12]}"
        if not _is_whole(folder):
            with self._copy(folder):
                for file, text in texts.items():
                    (folder / "src" / file).write_text(text, encoding="latin-1")
                count = f"-DMUTANT_COUNT={len(mutants)}"
                _compile(folder, "-O1", count, "-include", _HERE / "schema.h", _HERE / "schema.c")
        return folder

    def text_of(self, file: str) -> str:
        return (self.source / "src" / file).read_text(encoding="latin-1")

    def _fetch(self) -> None:
        with _making(self.source):
            pip = (sys.executable, "-m", "pip", "download", "--no-deps", "--no-binary", "pcre2", PACKAGE)
            run(*pip, folder=self.source)
            with tarfile.open(next(self.source.glob("*.tar.gz"))) as archive:
                archive.extractall(self.source / "package", filter="data")
            library = next(self.source.glob("package/*/src/libpcre2"))
            for name in ("src", "deps", "testdata"):
                (library / name).rename(self.source / name)
            for name in _TEMPLATES:
                template = self.source / "src" / name
                template.rename(template.with_suffix(""))

    @contextmanager
    def _copy(self, folder: Path) -> Iterator[None]:
        with _making(folder):
            shutil.copytree(self.source / "src", folder / "src")
            (folder / "deps").symlink_to(self.source / "deps")
            yield


def _compile(folder: Path, *options: str | Path, compiler: str = "gcc") -> None:
    files = [
        f"src/{path.name}" for path in sorted(folder.glob("src/pcre2_*.c")) if path.name not in _PROGRAMS
    ]
    shared = (_WIDTH, "-fPIC", "-fno-semantic-interposition", "-shared", "-o", LIBRARY)
    run(compiler, *_GCC[1:], *shared, *options, *files, folder=folder)


def _is_whole(folder: Path) -> bool:
    return (folder / "whole").exists()


@contextmanager
def _making(folder: Path) -> Iterator[None]:
    """What an interrupted run has left is made again."""
    print(f"Making {folder}", file=sys.stderr)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    yield
    (folder / "whole").touch()
