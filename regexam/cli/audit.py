import sys
import time
from pathlib import Path

import click
from click.core import ParameterSource

from regexam.cli import fuzz_options, options
from regexam.cli.fuzz_options import schedule_as_batch_work
from regexam.conformance.errors import ExitStatus, InputError


@click.command("audit")
@options.engine_option
@click.option("--embedded", is_flag=True, help="Audit only the engines that come with regexam.")
@options.dialect_option
@fuzz_options.time_option
@fuzz_options.patterns_option
@fuzz_options.seed_option
@fuzz_options.jobs_option
@fuzz_options.strategy_option
@options.baseline_option
@options.update_baseline_option
@options.strict_option
@options.against_option
@options.timeout_option
@options.out_option
@options.json_option
@options.junit_option
def command(
    engines: tuple[str, ...],
    embedded: bool,
    dialect: str | None,
    seconds: float | None,
    patterns: int | None,
    seed: int,
    jobs: int,
    strategy: str,
    baseline: Path | None,
    update_baseline: bool,
    strict: bool,
    against: str | None,
    timeout: float,
    out: Path,
    json_file: Path | None,
    junit_file: Path | None,
) -> ExitStatus:
    """Run the corpus, fuzz, triage what is found, and write a report.

    With no --engine, audits every engine that is installed. If an engine names no dialect, one is
    inferred first, and kept in --out. --time is for the rest: the corpus runs in full, and then fuzzing.

    \b
    Examples:
      regexam audit
      regexam audit --engine cmd:./my-engine --time 300 --baseline known.yaml
    """
    started = time.monotonic()
    from regexam.cli.outputs import Outputs, gate_options
    from regexam.conformance.cases import load_corpus
    from regexam.conformance.engines.catalogue import EMBEDDED, installed_engines
    from regexam.conformance.files.dialects import load_dialect
    from regexam.fuzz.campaign.plan import DEFAULT_SECONDS, Plan
    from regexam.library.arguments import gate_of
    from regexam.library.auditing import audit_engines
    from regexam.reports.publish import publish
    from regexam.reports.run import Run
    from regexam.reports.terminal.findings import best_finding_lines
    from regexam.reports.terminal.summary import print_summary

    if (
        embedded
        and click.get_current_context().get_parameter_source("engines") is ParameterSource.COMMANDLINE
    ):
        raise InputError("give --engine or --embedded, not both")
    schedule_as_batch_work()
    baseline, strict = gate_options(baseline, strict, against)
    outputs = Outputs(json_file, junit_file, baseline=baseline)
    gate = gate_of([] if embedded else list(engines), baseline, update_baseline, strict, against)
    held_to = None if dialect is None else load_dialect(dialect)
    budget = seconds or (None if patterns else DEFAULT_SECONDS)
    plan = Plan(seed=seed, strategy=strategy, patterns=patterns, seconds=budget, jobs=jobs)
    run = Run(asked=list(EMBEDDED if embedded else engines or installed_engines()))
    try:
        notes = audit_engines(run, held_to, plan, timeout, out, gate, started)
    except KeyboardInterrupt:
        if run.checks:
            run.gaps.append("The audit was interrupted.")
            gate.judge(run, may_update=False)
            print(f"Report: {publish(run, out)}", file=sys.stderr)
        raise
    gate.judge(run, {case.id for case in load_corpus()})
    status = outputs.conclude(run)
    report = publish(run, out)
    print_summary(run, report, notes=notes, details=best_finding_lines(run))
    return status
