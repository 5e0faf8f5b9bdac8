"""Reads and rewrites baseline files. docs/ci.md describes the format."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from regexam.conformance.baseline import KINDS, Baseline, Entry, Kind, WrongAnswers
from regexam.conformance.errors import InputError
from regexam.conformance.files import Problems, locked, real_path, write_atomically
from regexam.conformance.yaml_nodes import Mapping, Node, Scalar, Sequence
from regexam.conformance.yaml_reader import FORMAT, YamlReader, brief
from regexam.conformance.yaml_writer import inline

_ANSWER = re.compile(r"no-match|error|crash|hang|limit|unsupported|\d+-\d+(?: (?:\d+-\d+|unset))*")
# Quoted text, or else a word, up to a # that starts a word.
_COMMENT = re.compile(r"""(?:\s+|(?:'[^']*')+|"(?:[^"\\]|\\.)*"|[^#\s]\S*)*+(#.*)""")

# By the engine or entry that they stand above or in; () is the top of the file.
_Comments = dict[tuple[str, ...], list[str]]


def load_baseline(path: Path, may_be_missing: bool = False) -> Baseline:
    if path.exists():
        return _BaselineReader(path).baseline
    if may_be_missing:
        return Baseline()
    raise InputError(f"there is no baseline {path}; `regexam check --update-baseline` writes one")


@contextmanager
def updating_baseline(path: Path) -> Iterator[Baseline]:
    """Gives the file's present entries, and writes them back if they change. Other updates wait."""
    with locked(real_path(path).parent):
        reader = _BaselineReader(path) if path.exists() else None
        baseline = Baseline(dict(reader.baseline.entries) if reader else {})
        yield baseline
        text = "\n".join(_lines(baseline, reader.comments() if reader else {})) + "\n"
        if not reader or text != reader.text:
            write_atomically(path, text)


class _BaselineReader:
    def __init__(self, path: Path) -> None:
        problems = Problems()
        self._reader = YamlReader(path, problems)
        self._first_lines: dict[tuple[str, ...], int] = {}
        self.baseline = Baseline()
        for fields in self._reader.documents("baseline", ("engines",), "engines"):
            for engine, (key, node) in self._reader.entries(fields["engines"], "engines").items():
                self._first_lines.setdefault((engine,), key.line)
                self._read_engine(engine, node)
        problems.raise_any()
        self.text = "\n".join(self._reader.lines)

    def _read_engine(self, engine: str, node: Node) -> None:
        reader = self._reader
        sections = (
            {} if isinstance(node, Scalar) and node.is_null else reader.fields(node, "an engine", KINDS)
        )
        for kind in KINDS:
            section = sections.get(kind)
            if not isinstance(section, Sequence):
                for key, value in reader.entries(section, kind).values():
                    self._add(engine, kind, key, self._entry(value))
                continue
            for item in section.items:
                if isinstance(item, Scalar):
                    self._add(engine, kind, item, Entry())
                else:
                    reader.complain(
                        item, "a list holds bare ids; to give reasons, write 'id: reason' with no dash"
                    )

    def _add(self, engine: str, kind: Kind, id: Scalar, entry: Entry) -> None:
        key = (engine, kind, id.text)
        if key in self.baseline.entries:
            self._reader.complain(
                id, f"duplicate id {brief(id.text)}, first on line {self._first_lines[key]}"
            )
        self._first_lines[key] = id.line
        self.baseline.entries[key] = entry

    def _entry(self, node: Node) -> Entry:
        reader = self._reader
        if isinstance(node, Scalar):
            return Entry("" if node.is_null else node.text)
        fields = reader.fields(node, "an entry", ("reason", "actual", "question"))
        return Entry(
            reader.text(fields.get("reason"), "reason"),
            self._actual(fields["actual"]) if "actual" in fields else {},
            reader.text(fields.get("question"), "question"),
        )

    def _actual(self, node: Node) -> WrongAnswers:
        if not isinstance(node, Mapping):
            return {1: self._answer(node)}
        entries = self._reader.entries(node, "actual").values()
        return {self._reader.number(key, "a subject's number"): self._answer(value) for key, value in entries}

    def _answer(self, node: Node) -> str:
        text = " ".join(node.text.lower().split()) if isinstance(node, Scalar) else ""
        if not _ANSWER.fullmatch(text):
            cause = "an answer is spans, as in 0-3 unset 1-2, or no-match, error, crash or hang"
            self._reader.complain(node, f"{cause}; leave 'actual' out and --update-baseline fills it in")
        return text

    def comments(self) -> _Comments:
        """A comment on a line of its own goes with what follows it, and any other with what holds it."""
        starts = {line: owner for owner, line in self._first_lines.items()}
        comments: _Comments = {}
        owner: tuple[str, ...] = ()
        waiting: list[str] = []
        for number, line in enumerate(self._reader.lines, 1):
            owner = starts.get(number, owner)
            if found := _COMMENT.fullmatch(line):
                waiting.append(found[1])
            if waiting and line.strip()[:1] not in ("", "#"):
                comments.setdefault(owner, []).extend(waiting)
                waiting = []
        comments.setdefault(owner, []).extend(waiting)
        return comments


def _lines(baseline: Baseline, comments: _Comments) -> Iterator[str]:
    yield from comments.get((), ())
    yield f"format: {FORMAT}"
    yield "engines:" if baseline.entries else "engines: {}"
    previous: tuple[str, ...] = ()
    for key, entry in sorted(baseline.entries.items()):
        engine, kind, id = key
        if key[:1] != previous[:1]:
            yield from (f"  {comment}" for comment in comments.get((engine,), ()))
            yield f"  {inline(engine)}:"
        if key[:2] != previous[:2]:
            yield f"    {kind}:"
        previous = key
        yield from (f"      {comment}" for comment in comments.get(key, ()))
        yield f"      {inline(id)}:"
        if entry.question:
            yield f"        question: {inline(entry.question)}"
        if entry.actual.keys() == {1}:
            yield f"        actual: {entry.actual[1]}"
        elif entry.actual:
            yield "        actual:"
            yield from (f"          {number}: {answer}" for number, answer in sorted(entry.actual.items()))
        if entry.reason:
            yield f"        reason: {inline(entry.reason)}"
