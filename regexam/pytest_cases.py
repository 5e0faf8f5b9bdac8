"""The pytest plugin's work: one test item for each case and engine."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

import pytest

from regexam.cli.settings import load_settings
from regexam.conformance.cases import Case, load_cases, load_corpus
from regexam.conformance.cases.applicability import applicable, nothing_applies
from regexam.conformance.clauses import CORPUS
from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.engines.naming import with_distinct_names
from regexam.conformance.engines.protocol import is_protocol_breach
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.files.dialects import load_dialect
from regexam.conformance.files.disk import is_yaml, read_text, yaml_files
from regexam.conformance.results import CheckRun
from regexam.conformance.runner import (
    answered_nothing,
    dialects_to_check,
    is_reference,
)
from regexam.library.checking import check_cases
from regexam.library.gate import Gate
from regexam.reference_engine.errors import DialectError
from regexam.reports.gate_text import caveats, loss_text, percent_judged
from regexam.reports.run import Run
from regexam.reports.text import UNANSWERED, counted, failure_lines, visible

_CASES_KEY = re.compile(r"""^(?:\{.*)?["']?cases["']?\s*:""", re.MULTILINE | re.IGNORECASE)
# Items tell the session through their reports, as only those come back from pytest-xdist's workers.
_ANSWERED_BY = "regexam-answered-by"
_UNANSWERED_BY = "regexam-unanswered-by"
_JUDGED = "regexam-judged"


def _judged(engine: Engine, cases: list[Case], gate: Gate) -> CheckRun:
    gate.judge(Run(checks=[checked := check_cases(engine, cases, gate)]))
    return checked


def _holds_cases(file: Path) -> bool:
    return bool(_CASES_KEY.search(read_text(file, keep_bytes=True)))


class KnownFailureError(Exception):
    """The answers that the baseline lists. Any other way of failing is not the expected one."""


class CaseItem(pytest.Item):
    def __init__(self, *, case: Case, engine: Engine, gate: Gate, **options: Any) -> None:
        super().__init__(**options)
        self._case, self._engine, self._gate = case, engine, gate
        self.add_marker("regexam")
        self.extra_keyword_matches.update(case.clauses)
        if gate.baseline and (entry := gate.baseline.engines[engine.name].cases.get(case.id)):
            reason = visible(entry.reason) or "listed in the baseline"
            self.add_marker(pytest.mark.xfail(reason=reason, raises=KnownFailureError, strict=True))

    def runtest(self) -> None:
        run = _judged(self._engine, [self._case], self._gate)
        if run.left_out and not any(loss.where for loss in run.losses):
            pytest.skip(visible(f"left out: {run.left_out[self._case.id]}"))
        judged = run.counts["pass"] + run.counts["fail"]
        self.user_properties.append((_JUDGED, f"{judged}/{len(self._case.checks)}"))
        self.user_properties.append((_UNANSWERED_BY if answered_nothing(run) else _ANSWERED_BY, run.engine))
        # A change of dialect fails the session once, and not every item.
        if lost := [loss for loss in run.losses if loss.kind != "dialect"]:
            pytest.fail(f"missing answer: {loss_text(lost[0])}", pytrace=False)
        result = run.cases[0]
        report = "\n\n".join("\n".join(failure_lines(failure, run.dialect)) for failure in run.failures)
        if any(each.standing != "known" or is_protocol_breach(each.message) for each in run.failures):
            is_changed = run.failures[0].standing == "changed"
            pytest.fail(
                f"the baseline lists other answers\n{report}" if is_changed else report, pytrace=False
            )
        if run.failures:
            raise KnownFailureError(report)
        if run.unanswered:
            pytest.fail(UNANSWERED, pytrace=False)
        if result.status != "pass" and not run.fixed:
            pytest.skip(visible(f"{result.status}: {result.message}"))

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, EngineError | KnownFailureError):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self._case.line - 1, self.name


class CaseFile(pytest.File):
    def __init__(self, *, asked: list[tuple[Case, Engine]], gate: Gate, **options: Any) -> None:
        super().__init__(**options)
        self._asked, self._gate = asked, gate

    def collect(self) -> Iterator[CaseItem]:
        for case, engine in self._asked:
            name = visible(f"{case.id}[{engine.name}-{engine.dialect.name}]")
            yield CaseItem.from_parent(self, name=name, case=case, engine=engine, gate=self._gate)


class CasePlugin:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._engines = ExitStack()
        config.add_cleanup(self._engines.close)
        self._asked: dict[Path, list[tuple[Case, Engine]]] = defaultdict(list)
        self._named_files: list[Path] = []
        self._gate = Gate()
        self._collected: set[Path] = set()
        self._complaints: list[str] = []
        self._judged = self._checks = 0
        self._header: list[str] = []
        self._heard: set[tuple[str, object]] = set()

    def pytest_sessionstart(self) -> None:
        try:
            self._prepare()
        except (InputError, DialectError, EngineError) as error:
            raise pytest.UsageError(f"regexam: {error}") from None

    def _prepare(self) -> None:
        option = self._config.option
        settings = load_settings()
        path = option.regexam_baseline or settings.baseline
        self._gate = Gate(Path(path) if path else None, strict=option.regexam_strict or settings.strict)
        dialect_name = option.regexam_dialect or settings.dialect
        dialect = load_dialect(dialect_name) if dialect_name else None
        timeout = (
            (settings.timeout or DEFAULT_TIMEOUT)
            if option.regexam_timeout is None
            else option.regexam_timeout
        )
        self._named_files = list(self._case_files_in_arguments())
        paths = self._named_files or settings.cases
        cases = load_cases(paths) if paths else load_corpus()
        for spec in with_distinct_names(option.regexam_engine, timeout):
            for each in dialects_to_check(spec, dialect, cases):
                engine = self._engines.enter_context(Engine(spec, each, timeout))
                self._plan(engine, cases, "your files" if paths else "the corpus")

    def _case_files_in_arguments(self) -> Iterator[Path]:
        if self._config.args_source != pytest.Config.ArgsSource.ARGS:
            return
        for argument in self._config.args:
            path = Path(argument.partition("::")[0])
            if path.is_dir():
                # A folder of tests may hold YAML of other kinds.
                yield from (
                    file for file in yaml_files(path) if not self._is_ignored(file) and _holds_cases(file)
                )
            elif is_yaml(path):
                yield path

    def _is_ignored(self, file: Path) -> bool:
        """By the user's own options. The folders that pytest passes over by default may well hold cases."""
        option, path = self._config.option, file.absolute()
        globs = [str(Path(glob).absolute()) for glob in option.ignore_glob or ()]
        return any(path.is_relative_to(Path(each).absolute()) for each in option.ignore or ()) or any(
            fnmatch(str(each), glob) for glob in globs for each in (path, *path.parents)
        )

    def _plan(self, engine: Engine, cases: list[Case], source: str) -> None:
        asked, left_out, _ = applicable(cases, engine.dialect, can_switch_rules=is_reference(engine.spec))
        if not asked:
            raise InputError(nothing_applies(engine.name, engine.dialect.name, cases, left_out))
        blank = _judged(engine, [], self._gate)
        self._complaints += (f"{engine.name}: {loss_text(loss)}" for loss in blank.losses)
        self._header += (f"regexam: {visible(caveat)}" for caveat in caveats(Run(checks=[blank])))
        for case in (*asked, *(each for each in cases if each.id in left_out and not each.is_in_corpus)):
            self._asked[Path(case.path or "").absolute()].append((case, engine))
        counts = f"{counted(len(asked), 'case')} from {source}, {len(left_out):,} left out"
        self._header.append(
            visible(f"regexam: {engine.name} {engine.version} as {engine.dialect.name}: {counts}")
        )

    def pytest_report_collectionfinish(self) -> list[str]:
        return self._header

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> CaseFile | None:
        if not is_yaml(file_path) or not any(map(file_path.samefile, self._named_files)):
            return None
        paths = [path for path in self._asked if path.samefile(file_path)]
        self._collected.update(paths)
        asked = [pair for path in paths for pair in self._asked[path]]
        return CaseFile.from_parent(parent, path=file_path, asked=asked, gate=self._gate)

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, session: pytest.Session, items: list[pytest.Item]) -> None:
        """Adds the cases that pytest's own walk does not reach, before -k and -m choose among them."""
        for path, asked in self._asked.items():
            if path in self._collected:
                continue
            nodeid = f"corpus/{path.relative_to(CORPUS)}" if path.is_relative_to(CORPUS) else None
            file = CaseFile.from_parent(session, path=path, nodeid=nodeid, asked=asked, gate=self._gate)
            items += session.genitems(file)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._heard.update(
            each for each in report.user_properties if each[0] in (_ANSWERED_BY, _UNANSWERED_BY)
        )
        if report.when == "call" and (share := dict(report.user_properties).get(_JUDGED)):
            judged, checks = map(int, str(share).split("/"))
            self._judged, self._checks = self._judged + judged, self._checks + checks

    def _session_failures(self) -> list[str]:
        silent = {str(engine) for _, engine in self._heard if (_ANSWERED_BY, engine) not in self._heard}
        return [*self._complaints, *(f"{engine} answered none of the cases" for engine in sorted(silent))]

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self._session_failures() and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: "pytest.TerminalReporter") -> None:
        if self._checks:
            terminalreporter.write_line(f"regexam: {percent_judged(self._judged, self._checks)}")
        for failure in self._session_failures():
            terminalreporter.write_line(f"regexam: {visible(failure)}", red=True)
