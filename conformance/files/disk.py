"""The one place where users' files are decoded, and where results are written."""

import codecs
import fcntl
import gzip
import os
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from regexam.conformance.errors import InputError

MAX_FILE_BYTES = 32 * 2**20
_MAX_PROBLEMS_SHOWN = 200
_YAML_SUFFIXES = (".yaml", ".yml")
# The UTF-32 marks come first, as one of them starts with a UTF-16 mark.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


class Problems:
    """Collects what is wrong with some files, so that the user hears of everything at once."""

    def __init__(self) -> None:
        self._by_file: dict[Path, dict[str, int]] = {}

    def add(self, path: Path, line: int, cause: str) -> None:
        self._by_file.setdefault(path, {})[f"{path}:{line}: {cause}"] = line

    def add_error(self, path: Path, error: InputError) -> None:
        self._by_file.setdefault(path, {})[str(error)] = sys.maxsize

    def raise_any(self) -> None:
        messages = [text for found in self._by_file.values() for text in sorted(found, key=found.__getitem__)]
        if len(messages) == 1:
            raise InputError(messages[0])
        if messages:
            hidden = len(messages) - _MAX_PROBLEMS_SHOWN
            rest = [f"and {hidden} more"] if hidden > 0 else []
            raise InputError(
                "\n".join([f"{len(messages)} problems:", *messages[:_MAX_PROBLEMS_SHOWN], *rest])
            )


def read_text(path: Path | str, keep_bytes: bool = False, limit: int = MAX_FILE_BYTES) -> str:
    """Decodes UTF-8, UTF-16 or UTF-32, without the byte-order mark. Line ends are left as they are.

    `keep_bytes` is for formats that are defined as bytes: what is not UTF-8 becomes surrogate escapes.
    """
    data, encoding = _without_mark(_read_bytes(Path(path), limit))
    if keep_bytes and encoding == "utf-8":
        return data.decode(encoding, "surrogateescape")
    return decoded(path, data, encoding)


def decoded(path: Path | str, data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding == "utf-8" and b"\0\0" in data:
            raise InputError(f"{path} is a binary file, and not text") from None
        line = data[: error.start].decode(encoding).count("\n") + 1
        raise InputError(
            f"{path}:{line}: byte 0x{data[error.start]:02X} is not valid {encoding.upper()}; "
            "if the file is in a legacy code page such as Windows-1252, save it as UTF-8"
        ) from None


def _read_bytes(path: Path, limit: int) -> bytes:
    try:
        with gzip.open(path) if path.suffix.lower() == ".gz" else path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        twins = [path.with_suffix(suffix) for suffix in _YAML_SUFFIXES if path.name]
        hint = next((f"; did you mean {twin}?" for twin in twins if twin.is_file()), "")
        raise InputError(f"cannot read {path}: no such file{hint}") from None
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"cannot read {path}: it is not a whole gzip file ({error})") from None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > limit:
        raise InputError(f"{path} is larger than the limit of {limit // 2**20} MiB; split it")
    return data


def _without_mark(data: bytes) -> tuple[bytes, str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data[len(mark) :], encoding
    # Unmarked UTF-16 shows in the zero halves of its first two characters, which are ASCII.
    zeros = tuple(offset for offset, byte in enumerate(data[:4]) if byte == 0)
    return data, "utf-16-le" if zeros == (1, 3) else "utf-16-be" if zeros == (0, 2) else "utf-8"


def real_path(path: Path) -> Path:
    """Unlike Path.resolve, it leaves a loop of links for the read or the write to report."""
    return Path(os.path.realpath(path))


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _YAML_SUFFIXES


def yaml_files(folder: Path) -> list[Path]:
    """Every YAML file beneath a folder, in a fixed order, leaving out hidden files and folders."""
    return sorted(
        path
        for path in folder.rglob("*")
        if is_yaml(path) and not path.is_dir() and not _is_hidden(path.relative_to(folder).parts)
    )


def _is_hidden(parts: Iterable[str]) -> bool:
    return any(part.startswith(".") for part in parts)


def write_atomically(path: Path | str, data: str | bytes) -> None:
    """Replaces the file in one step, so that a reader, or a failed write, finds the earlier one whole."""
    path = Path(path)
    content = data.encode("utf-8", "backslashreplace") if isinstance(data, str) else data
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device, such as /dev/stdout, must be written to and never replaced.
            sys.stdout.flush()
            path.write_bytes(content)
        else:
            _replace(real_path(path), content)
    except BrokenPipeError:
        raise
    except FileExistsError as error:
        raise InputError(f"cannot write {path}: {error.filename} is not a folder") from None
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".regexam-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileNotFoundError):
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other writers of the folder's files waiting. If it cannot, the write will say why."""
    with ExitStack() as stack:
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            descriptor = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
