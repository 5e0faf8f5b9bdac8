"""Options that several commands share. Each takes its default from [tool.regexam]."""

from pathlib import Path

import click

from regexam.cli.settings import MAX_TIMEOUT, load_settings
from regexam.reference_engine.limits import MAX_BUDGET

FILE = click.Path(dir_okay=False, readable=False, path_type=Path)


def _check_timeout(context: click.Context, parameter: click.Parameter, seconds: float | None) -> float:
    from regexam.conformance.engines.engine import DEFAULT_TIMEOUT

    if seconds is not None and not 0 < seconds <= MAX_TIMEOUT:
        raise click.BadParameter(f"must be more than 0 and at most {MAX_TIMEOUT} seconds")
    return DEFAULT_TIMEOUT if seconds is None else seconds


def _name_apart(
    context: click.Context, parameter: click.Parameter, specs: tuple[str, ...]
) -> tuple[str, ...]:
    from regexam.conformance.engines.naming import with_distinct_names

    return tuple(with_distinct_names(specs, context.params["timeout"]))


engine_option = click.option(
    "--engine",
    "engines",
    multiple=True,
    metavar="ENGINE",
    default=lambda: load_settings().engines,
    callback=_name_apart,
    help="NAME[:key=value,...], cmd:COMMAND or python:module:callable. Repeatable.",
)
dialect_option = click.option(
    "--dialect",
    metavar="NAME|FILE",
    default=lambda: load_settings().dialect,
    help="The dialect to hold the engine to. Default: the engine's own.",
)
baseline_option = click.option(
    "--baseline",
    type=FILE,
    default=lambda: load_settings().baseline,
    help="Accept the failures and findings that this file lists.",
)
update_baseline_option = click.option(
    "--update-baseline", is_flag=True, help="Write today's results to the baseline, keeping its reasons."
)
strict_option = click.option(
    "--strict/--no-strict",
    default=lambda: load_settings().strict,
    help="Also fail on what is unsupported or meets a limit, unless the baseline lists it.",
)
against_option = click.option(
    "--against",
    metavar="ENGINE",
    help="An older build. Only what it answers rightly, and --engine does not, is red.",
)
timeout_option = click.option(
    "--timeout",
    type=float,
    metavar="SECONDS",
    default=lambda: load_settings().timeout,
    callback=_check_timeout,
    # --engine needs it, to wait for greetings.
    is_eager=True,
    help="How long one question may take before it counts as a hang.",
)
budget_option = click.option(
    "--budget",
    type=click.IntRange(1, MAX_BUDGET),
    metavar="STEPS",
    help="How many steps each of the reference's searches may take on one question.",
)
out_option = click.option(
    "--out",
    type=click.Path(file_okay=False, readable=False, path_type=Path),
    metavar="DIR",
    default=lambda: load_settings().out,
    help="Where to save the run and its reports. Default: regexam-out.",
)
json_option = click.option(
    "--json", "json_file", type=FILE, default=lambda: load_settings().json, help="Write the results as JSON."
)
# For a command whose JSON is not a run's, and so must not replace the file that [tool.regexam] names.
own_json_option = click.option("--json", "json_file", type=FILE, help="Also write the result as JSON.")
junit_option = click.option(
    "--junit",
    "junit_file",
    type=FILE,
    default=lambda: load_settings().junit,
    help="Write the results as JUnit XML.",
)
paths_argument = click.argument("paths", nargs=-1, metavar="[PATH]...", type=click.Path(path_type=Path))
id_option = click.option(
    "--id", "ids", multiple=True, metavar="GLOB", help="Only cases whose id matches. Repeatable."
)
clause_option = click.option(
    "--clause",
    "clauses",
    multiple=True,
    metavar="GLOB",
    help="Only cases that cite this clause or section, such as gregex/repetition. Repeatable.",
)
document_option = click.option(
    "--document",
    "documents",
    multiple=True,
    metavar="NAME",
    help="Only cases that cite this document. Repeatable.",
)
output_option = click.option(
    "--output", "-o", type=FILE, help="Write to this file. Default: standard output."
)
verbose_findings_option = click.option(
    "--verbose", "-v", is_flag=True, help="Also show known and unspecified findings, and more examples."
)
