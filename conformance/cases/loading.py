"""Reads case files. docs/cases.md describes the format."""

import gc
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, cast

from msgspec.structs import astuple

from regexam.conformance.cases.checks import CHECK_KEYS, CheckReader
from regexam.conformance.cases.model import Case, Check
from regexam.conformance.cases.texts import TextReader
from regexam.conformance.clauses import CATALOGUE, CORPUS
from regexam.conformance.errors import InputError
from regexam.conformance.files.corpus_cache import cached_rows
from regexam.conformance.files.dialects import read_rules
from regexam.conformance.files.disk import Problems, read_text, real_path, yaml_files
from regexam.conformance.files.yaml_nodes import Node
from regexam.conformance.files.yaml_reader import Fields, YamlReader, brief
from regexam.conformance.questions import Subject
from regexam.reference_engine.dialects import DIALECT_NAMES, DIALECTS, dialect_named
from regexam.reference_engine.flags import FLAGS, MODES, NEWLINE_FLAGS, OPERATIONS, Mode, Operation
from regexam.reference_engine.program import Details
from regexam.reference_engine.rule import Rule

MAX_ID_LENGTH = 200
_TOP_LEVEL_KEY = re.compile(r"""^["']?(\w+)["']?[ \t]*:""", re.MULTILINE)
FILE_KEYS = ("cases", "dialects", "mode", "flags", "operation")
CASE_KEYS = ("id", "pattern", *CHECK_KEYS, "subjects", *FILE_KEYS[1:], "clauses", "rules", "note", "link")


def load_cases(paths: Iterable[Path | str], needs_expect: bool = True) -> list[Case]:
    """Reads files, and the YAML files beneath folders. An InputError lists every problem in them."""
    problems = Problems()
    cases: dict[str, Case] = {}
    with _without_garbage_collection():
        for path in _case_files(map(Path, paths), problems):
            for case in _FileReader(YamlReader(path, problems), needs_expect).read():
                first = cases.setdefault(case.id, case)
                if first is not case and case.id:
                    cause = f"duplicate id {brief(case.id)}, first at {first.path}:{first.line}; rename one"
                    problems.add(path, case.line, cause)
    problems.raise_any()
    return list(cases.values())


def load_corpus() -> list[Case]:
    """The cases that ship with regexam."""
    return list(_corpus())


@cache
def _corpus() -> list[Case]:
    with _without_garbage_collection():
        rows = cached_rows("cases", lambda: [_as_row(case) for case in load_cases([CORPUS])])
        paths = cache(Path)
        return [
            Case(
                checks=tuple([_check_from(*row) for row in checks]),
                path=paths(path),
                **plain_fields,
            )
            for checks, path, plain_fields in rows
        ]


def _as_row(case: Case) -> tuple[object, ...]:
    plain_fields = {name: getattr(case, name) for name in Case.__slots__ if name not in ("checks", "path")}
    checks = [
        (*check.subject, check[1:-1], () if check.details == Details() else astuple(check.details))
        for check in case.checks
    ]
    return checks, str(case.path), plain_fields


def _check_from(text: str, start: int, wanted: tuple[Any, ...], details: tuple[Any, ...]) -> Check:
    check = Check(Subject(text, start), *wanted)
    return check._replace(details=Details(*details)) if details else check


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Reading makes many objects and no cycles, so the collector would only scan them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _case_files(paths: Iterable[Path], problems: Problems) -> Iterable[Path]:
    catalogue = real_path(CATALOGUE)
    found: dict[Path, Path] = {}
    for path in paths:
        if not path.is_dir():
            found.setdefault(real_path(path), path)
            continue
        inside = {real_path(file): file for file in yaml_files(path)}
        if not inside:
            problems.add_error(path, InputError(f"{path} holds no .yaml or .yml file"))
        kept = {real: file for real, file in inside.items() if not real.is_relative_to(catalogue)}
        found |= {real: file for real, file in kept.items() if not _is_of_another_kind(file)}
    return found.values()


def _is_of_another_kind(path: Path) -> bool:
    """Whether it is a baseline or a dialect, which may well lie beside cases. A doubtful file is read."""
    with suppress(InputError):
        keys = {key.lower() for key in _TOP_LEVEL_KEY.findall(read_text(path))}
        return "cases" not in keys and not keys.isdisjoint(("engines", "extends"))
    return False


class _Settings(NamedTuple):
    """What a file may give for all its cases."""

    dialects: tuple[str, ...] = ()
    mode: Mode = "text"
    flags: tuple[str, ...] = ()
    operation: Operation = "search"


class _FileReader:
    def __init__(self, reader: YamlReader, needs_expect: bool) -> None:
        self._needs_expect = needs_expect
        self._reader = reader
        self._texts = TextReader(reader)

    def read(self) -> Iterator[Case]:
        for fields in self._reader.documents("case", FILE_KEYS, "cases"):
            defaults = self._settings(fields, _Settings())
            nodes = self._reader.items(fields["cases"])
            if not nodes:
                self._reader.complain(fields["cases"], "'cases' is empty; list at least one case")
            for node in nodes:
                yield self._case(node, defaults)

    def _settings(self, fields: Fields, defaults: _Settings) -> _Settings:
        reader = self._reader
        dialects, mode, flags, operation = defaults
        if "dialects" in fields:
            dialects = reader.names(fields["dialects"], "dialect", DIALECT_NAMES)
        if "mode" in fields:
            mode = "bytes" if reader.name(fields["mode"], "mode", MODES) == "bytes" else "text"
        if "flags" in fields:
            flags = tuple(sorted(reader.names(fields["flags"], "flag", FLAGS)))
            if len(NEWLINE_FLAGS.intersection(flags)) > 1:
                reader.complain(fields["flags"], "a case can have only one newline flag")
        if "operation" in fields:
            operation = cast(
                Operation, reader.name(fields["operation"], "operation", OPERATIONS) or operation
            )
        return _Settings(dialects, mode, flags, operation)

    def _case(self, node: Node, defaults: _Settings) -> Case:
        reader = self._reader
        before = reader.problem_count
        fields = reader.fields(node, "a case", CASE_KEYS, "id", "pattern")
        is_complete = reader.problem_count == before
        dialects, mode, flags, operation = self._settings(fields, defaults)
        is_bytes = mode == "bytes"
        return Case(
            id=self._id(fields["id"]) if "id" in fields else "",
            pattern=self._texts.read(fields["pattern"], "pattern", is_bytes) if "pattern" in fields else "",
            checks=CheckReader(reader, self._texts, is_bytes, self._needs_expect, operation).read(
                node, fields, is_complete
            ),
            flags=flags,
            mode=mode,
            operation=operation,
            dialects=dialects,
            clauses=tuple(reader.text(item, "a clause id") for item in reader.items(fields.get("clauses"))),
            rules=read_rules(reader, fields["rules"], _rules_of(dialects)) if "rules" in fields else {},
            note=reader.text(fields.get("note"), "note"),
            link=reader.text(fields.get("link"), "link"),
            path=reader.path,
            line=node.line,
        )

    def _id(self, node: Node) -> str:
        before = self._reader.problem_count
        text = self._reader.text(node, "id")
        if self._reader.problem_count == before and not (
            0 < len(text) <= MAX_ID_LENGTH and text.isprintable()
        ):
            self._reader.complain(node, f"an id is 1 to {MAX_ID_LENGTH} visible characters on one line")
        return text


def _rules_of(dialects: tuple[str, ...]) -> dict[str, Rule]:
    return {
        name: rule for each in dialects or DIALECTS for name, rule in dialect_named(each).settable.items()
    }
