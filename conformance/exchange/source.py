"""What the readers of other suites share."""

from dataclasses import dataclass
from pathlib import Path

from regexam.conformance.cases.texts import MAX_TEXT_LENGTH
from regexam.conformance.exchange.account import Account, NotCarriedError
from regexam.conformance.files.disk import decoded
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.tree import Span

_LONGEST_STEM = 100


@dataclass(frozen=True)
class Source:
    """A file to import. `data` has a character for each byte, and lines that end in LF."""

    path: Path
    data: str
    account: Account

    def numbered_lines(self) -> list[tuple[int, str]]:
        return list(enumerate(self.data.split("\n"), 1))

    def require_utf8(self) -> None:
        decoded(self.path, self.data.encode("latin-1"), "utf-8")

    def place(self, line: int) -> str:
        return f"{self.path.name}:{line}"

    def case_id(self, line: int) -> str:
        stem = self.path.name
        for suffix in (".gz", ".jsonl", ".dat", ".txt", ".c"):
            stem = stem.removesuffix(suffix)
        return f"{''.join(filter(str.isprintable, stem))[:_LONGEST_STEM]}-line-{line}"


def bytes_as_characters(text: str) -> str:
    # A CR is a test's own data unless every line ends in one.
    if text.count("\r\n") == text.count("\n"):
        text = text.replace("\r\n", "\n") if "\n" in text else text.replace("\r", "\n")
    return text.encode("utf-8", "surrogateescape").decode("latin-1")


def in_mode(data: str, mode: Mode) -> str:
    """A pattern's or subject's bytes, as a case holds them."""
    try:
        return within_limit(data if mode == "bytes" else data.encode("latin-1").decode())
    except UnicodeError:
        raise NotCarriedError("text that is not valid UTF-8") from None


def within_limit(text: str) -> str:
    require_length(len(text))
    return text


def require_length(length: int) -> None:
    if length > MAX_TEXT_LENGTH:
        raise NotCarriedError(f"text longer than {MAX_TEXT_LENGTH:,} characters")


def character_offset(data: str, offset: int, mode: Mode) -> int:
    if not 0 <= offset <= len(data):
        raise NotCarriedError("an offset outside the subject")
    if mode == "text" and "\x80" <= data[offset : offset + 1] <= "\xbf":
        raise NotCarriedError("an offset inside a character")
    return len(in_mode(data[:offset], mode))


def character_span(data: str, start: int, end: int, mode: Mode) -> Span:
    return character_offset(data, start, mode), character_offset(data, end, mode)
