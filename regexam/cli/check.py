from pathlib import Path

import click

from regexam.cli import options
from regexam.cli.settings import load_settings
from regexam.conformance.errors import ExitStatus


@click.command("check")
@options.paths_argument
@options.engine_option
@options.dialect_option
@options.id_option
@options.clause_option
@options.document_option
@options.baseline_option
@options.update_baseline_option
@options.strict_option
@options.timeout_option
@options.out_option
@options.json_option
@options.junit_option
@click.option(
    "--verbose", "-v", is_flag=True, help="Also show known failures and each case that was not judged."
)
def command(
    paths: tuple[Path, ...],
    engines: tuple[str, ...],
    dialect: str | None,
    ids: tuple[str, ...],
    clauses: tuple[str, ...],
    documents: tuple[str, ...],
    baseline: Path | None,
    update_baseline: bool,
    strict: bool,
    timeout: float,
    out: Path,
    json_file: Path | None,
    junit_file: Path | None,
    verbose: bool,
) -> ExitStatus:
    """Run the corpus, or the case files and folders given, on an engine.

    With no --engine, checks the engines that come with regexam.

    \b
    Examples:
      regexam check --engine pcre2-wheel --clause 'gregex/*'
      regexam check my-cases/ --engine cmd:./my-engine --baseline known.yaml
    """
    from regexam.cli.checking import check_engines, few_cases
    from regexam.cli.gate import Gate
    from regexam.conformance.cases import load_cases, load_corpus
    from regexam.conformance.cases.selection import select
    from regexam.conformance.dialect_files import load_dialect
    from regexam.reference_engine.dialects import dialect_named
    from regexam.reports.failure_groups import failure_groups
    from regexam.reports.terminal import print_lines
    from regexam.reports.terminal.checks import print_checks

    gate = Gate(baseline, update_baseline, json_file, junit_file, out, paths, strict)
    held_to = None if dialect is None else load_dialect(dialect)
    paths = paths or load_settings().cases
    cases = select(load_cases(paths) if paths else load_corpus(), ids, clauses, documents)
    run = check_engines(engines, held_to, cases, timeout)
    is_whole_corpus = not (paths or ids or clauses or documents)
    run.gaps += few_cases(run.checks) if is_whole_corpus else ()
    gate.judge(run, {case.id for case in cases} if is_whole_corpus else None)
    try:
        print_checks(
            run.checks,
            verbose,
            lambda check: failure_groups(check, cases, held_to or dialect_named(check.dialect)),
        )
        print_lines(run.gaps)
    finally:
        # The files are written even if the reader of the output has gone.
        status = gate.conclude(run)
    return status
