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
@options.against_option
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
    against: str | None,
    timeout: float,
    budget: int | None,
    out: Path,
    json_file: Path | None,
    junit_file: Path | None,
    verbose: bool,
) -> ExitStatus:
    """Shrink, group and explain mismatches, or replay saved findings on today's engine.

    Each PATH is a file of pairs (JSON lines, CSV, TSV or pcre2test input), a case file, a folder of them,
    a list of patterns, an output folder or a file that --json wrote. With none, it is the output folder.
    Each saved finding is said to be fixed, still wrong or changed. With no --engine, only a built-in
    engine that a finding names is started.

    \b
    Examples:
      regexam triage mismatches.csv --engine cmd:./new --against cmd:./old
      regexam triage regexam-out --engine pcre2:lib=build/libpcre2-8.so
    """
    from regexam.cli.outputs import Outputs, gate_options
    from regexam.library.results import contents
    from regexam.library.triaging import triage
    from regexam.reports.terminal.triage import print_triage

    baseline = gate_options(baseline, False, against)[0]
    outputs = Outputs(json_file, junit_file, out, baseline, paths)
    results = triage(
        engines,
        paths or [out],
        dialect=dialect,
        baseline=baseline,
        update_baseline=update_baseline,
        against=against,
        timeout=timeout,
        budget=budget,
    )
    run, _ = contents(results)
    try:
        if not (run.campaigns or run.engine_faults):
            outputs.out = None
            click.echo("The saved results hold no finding or new failure, so there is nothing to replay.")
        print_triage(run, verbose)
    finally:
        # The files are written even if the reader of the output has gone.
        status = outputs.conclude(run)
    return status
