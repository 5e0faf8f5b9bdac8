from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus


@click.command("triage")
@options.paths_argument
@options.engine_option
@options.dialect_option
@options.baseline_option
@options.update_baseline_option
@options.timeout_option
@options.budget_option
@options.out_option
@options.json_option
@options.junit_option
@options.verbose_findings_option
def command(
    paths: tuple[Path, ...],
    engines: tuple[str, ...],
    dialect: str | None,
    baseline: Path | None,
    update_baseline: bool,
    timeout: float,
    budget: int | None,
    out: Path,
    json_file: Path | None,
    junit_file: Path | None,
    verbose: bool,
) -> ExitStatus:
    """Replay saved findings on today's engine; shrink and explain what cases or patterns show.

    Each PATH is an output folder, a file that --json wrote, a case file, a folder of them, or a list of
    patterns, one a line. With none, it is the output folder. Each saved finding is said to be fixed,
    still wrong or changed. With no --engine, only a built-in engine that a finding names is started.

    \b
    Examples:
      regexam triage regexam-out --engine pcre2:lib=build/libpcre2-8.so
      regexam triage my-patterns.txt --engine regex
    """
    from regexam.cli.gate import Gate
    from regexam.cli.triaging import triage_engines
    from regexam.conformance.dialect_files import load_dialect
    from regexam.conformance.gate.reading import load_baseline
    from regexam.reports.terminal.triage import print_triage
    from regexam.reports.triage_inputs import load_triage_inputs

    accepted = load_baseline(baseline, may_be_missing=update_baseline) if baseline else None
    inputs = load_triage_inputs(paths or [out], accepted)
    has_work = bool(inputs.saved or inputs.loose)
    gate = Gate(baseline, update_baseline, json_file, junit_file, out if has_work else None, paths)
    held_to = None if dialect is None else load_dialect(dialect)
    run = triage_engines(inputs, engines, held_to, timeout, gate, budget)
    gate.judge(run)
    try:
        if not has_work:
            click.echo("The saved results hold no finding or new failure, so there is nothing to replay.")
        print_triage(run, verbose)
    finally:
        # The files are written even if the reader of the output has gone.
        status = gate.conclude(run)
    return status
