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
@options.against_option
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
    against: str | None,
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
    from regexam.cli.outputs import Outputs, gate_options
    from regexam.conformance.files.dialects import load_dialect
    from regexam.library.checking import check
    from regexam.library.results import contents
    from regexam.reports.failure_groups import failure_groups
    from regexam.reports.terminal import print_lines
    from regexam.reports.terminal.checks import print_checks

    baseline, strict = gate_options(baseline, strict, against)
    outputs = Outputs(json_file, junit_file, out, baseline, paths)
    results = check(
        engines,
        paths or load_settings().cases,
        dialect=dialect,
        ids=ids,
        clauses=clauses,
        documents=documents,
        baseline=baseline,
        update_baseline=update_baseline,
        strict=strict,
        against=against,
        timeout=timeout,
    )
    run, cases = contents(results)
    try:
        print_checks(
            run.checks,
            verbose,
            lambda each: failure_groups(each, cases, load_dialect(dialect or each.dialect)),
        )
        print_lines(run.gaps)
    finally:
        # The files are written even if the reader of the output has gone.
        status = outputs.conclude(run)
    return status
