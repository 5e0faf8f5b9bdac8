import sys
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from regexam.cli import fuzz_options, options
from regexam.cli.fuzz_options import schedule_as_batch_work
from regexam.conformance.errors import ExitStatus


def _shard(context: click.Context, parameter: click.Parameter, text: str) -> tuple[int, int]:
    number, _, of = text.partition("/")
    if not (number.isdecimal() and of.isdecimal() and 1 <= int(number) <= int(of)):
        raise click.BadParameter("must be K/N with K from 1 to N, such as 2/4")
    return int(number), int(of)


@click.command("fuzz")
@options.paths_argument
@options.engine_option
@options.dialect_option
@fuzz_options.time_option
@fuzz_options.patterns_option
@fuzz_options.seed_option
@fuzz_options.jobs_option
@fuzz_options.strategy_option
@click.option(
    "--regressions/--no-regressions",
    default=True,
    help="Whether to mutate the corpus's known engine bugs too. Default: yes.",
)
@click.option("--resume", is_flag=True, help="Go on with the latest campaign saved in the output folder.")
@click.option("--shard", default="1/1", metavar="K/N", callback=_shard, help="Run only the Kth of N parts.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on the workers of this Dask scheduler.")
@options.baseline_option
@options.update_baseline_option
@options.strict_option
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
    resume: bool,
    baseline: Path | None,
    update_baseline: bool,
    strict: bool,
    against: str | None,
    timeout: float,
    budget: int | None,
    out: Path,
    json_file: Path | None,
    junit_file: Path | None,
    verbose: bool,
    **settings: Any,
) -> ExitStatus:
    """Search for wrong answers, then shrink and explain them.

    Each PATH is a case file, a folder of them, a file of pairs or a list of patterns, to be asked
    and mutated. With no --engine, fuzzes the engines that come with regexam.

    \b
    Examples:
      regexam fuzz --engine pcre2-wheel:jit=1 --time 120
      regexam fuzz --engine cmd:./my-engine --patterns 50000 --baseline known.yaml
      regexam fuzz my-patterns.txt --engine regex --strategy mutate
    """
    from regexam.cli.outputs import Outputs, gate_options
    from regexam.library.fuzzing import fuzz
    from regexam.library.results import contents
    from regexam.reports.terminal.findings import print_campaigns

    schedule_as_batch_work()
    baseline, strict = gate_options(baseline, strict, against)
    outputs = Outputs(json_file, junit_file, out, baseline, paths)
    source = click.get_current_context().get_parameter_source
    # A resumed campaign keeps its own value of whatever was not given.
    given = {
        name: each
        for name, each in settings.items()
        if name == "jobs" or source(name) is ParameterSource.COMMANDLINE
    }
    try:
        results = fuzz(
            engines,
            paths,
            dialect=dialect,
            out=out,
            resume=resume,
            baseline=baseline,
            update_baseline=update_baseline,
            strict=strict,
            against=against,
            timeout=timeout,
            budget=budget,
            **given,
        )
    except KeyboardInterrupt:
        print(f"What was found so far is saved in {out}; add --resume to go on.", file=sys.stderr)
        raise
    run, _ = contents(results)
    try:
        print_campaigns(run, verbose)
    finally:
        # The files are written even if the reader of the output has gone.
        status = outputs.conclude(run)
    return status
