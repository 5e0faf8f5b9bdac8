from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus
from regexam.reference_engine.flags import MODES, OPERATIONS, Mode, Operation


@click.command("try")
@click.argument("pattern")
@click.argument("subjects", nargs=-1, metavar="[SUBJECT]...")
@options.engine_option
@options.dialect_option
@click.option(
    "--flags", "-f", multiple=True, metavar="FLAG,...", help="Such as caseless,multiline. Repeatable."
)
@click.option("--mode", type=click.Choice(MODES, case_sensitive=False), default="text", help="Default: text.")
@click.option(
    "--operation",
    "-o",
    type=click.Choice(list(OPERATIONS), case_sensitive=False),
    default="search",
    help="Ask for every match, a partial match, the mark, groups by name or the names. Default: search.",
)
@click.option("--start", type=click.IntRange(min=0), default=0, metavar="N", help="Search from this offset.")
@click.option("--escapes", "-e", is_flag=True, help=r"Read \n, \xHH, \u{HHHH} and the like in the subjects.")
@click.option("--trace", is_flag=True, help="Also show the steps that the reference takes.")
@click.option(
    "--trace-steps",
    type=click.IntRange(1, 10**7),
    metavar="N",
    help="Trace, and show at most N steps of each search. Default: 100.",
)
@options.timeout_option
@options.budget_option
@options.own_json_option
def command(
    pattern: str,
    subjects: tuple[str, ...],
    engines: tuple[str, ...],
    dialect: str | None,
    flags: tuple[str, ...],
    mode: Mode,
    operation: Operation,
    start: int,
    escapes: bool,
    trace: bool,
    trace_steps: int | None,
    timeout: float,
    budget: int | None,
    json_file: Path | None,
) -> ExitStatus:
    r"""Show every installed engine's answer, each judged by the reference in that engine's dialect.

    The exit status is 1 only if an engine named with --engine differs from the reference.
    Put -- before a pattern or subject that starts with a hyphen.

    Example: regexam try --escapes '.+\R' 'a\r' --trace
    """
    from regexam.cli.typed_questions import typed_request
    from regexam.conformance.engines.catalogue import installed_engines
    from regexam.conformance.files.dialects import load_dialect
    from regexam.conformance.files.disk import write_atomically
    from regexam.fuzz.survey import survey
    from regexam.reference_engine.dialects import dialect_named
    from regexam.reports.survey_json import survey_json
    from regexam.reports.terminal import print_engine_faults, print_lines
    from regexam.reports.terminal.side_by_side import survey_lines
    from regexam.reports.terminal.trace import DEFAULT_STEPS, trace_lines

    request = typed_request(pattern, subjects, flags, mode, start, escapes)._replace(operation=operation)
    held_to = None if dialect is None else load_dialect(dialect)
    found = survey(request, engines or installed_engines(), held_to, timeout, budget)
    if json_file:
        write_atomically(json_file, survey_json(found))
    if found.respondents:
        print_lines(survey_lines(found))
    if trace or trace_steps:
        own = {each.dialect.name: each.dialect for each in found.respondents if engines}
        for traced in own.values() or [held_to or dialect_named("pcre2")]:
            for subject in request.subjects:
                print_lines(
                    [
                        "",
                        *trace_lines(request.question(subject), traced, trace_steps or DEFAULT_STEPS, budget),
                    ]
                )
    silences = [f"{name} answered nothing" for name in found.silent if engines]
    print_engine_faults([*found.engine_faults.values(), *silences])
    return found.exit_status if engines else ExitStatus.NOTHING_NEW
