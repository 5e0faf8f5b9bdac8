import click

from regexam.cli.options import timeout_option
from regexam.conformance.errors import EngineError, ExitStatus


@click.command()
@click.option("--smoke", metavar="ENGINE", help="Test that this engine's adapter is wired correctly.")
@click.option(
    "--dialect", metavar="NAME|FILE", help="With --smoke: the dialect; by default the engine's own."
)
@timeout_option
def command(smoke: str | None, dialect: str | None, timeout: float) -> ExitStatus:
    """List the built-in engines, with their versions and how to get those that are missing.

    With --smoke, ask one engine questions that no engine gets wrong. A failure is then a fault in
    its adapter, and the exit status is 3.

    \b
    Example:
      regexam engines --smoke 'cmd:node adapter.js'
    """
    if smoke is not None:
        _smoke(smoke, dialect, timeout)
    elif dialect:
        raise click.UsageError("--dialect goes with --smoke")
    else:
        _list_engines()
    return ExitStatus.NOTHING_NEW


def _list_engines() -> None:
    from regexam.conformance.engines.builtin import BUILTINS
    from regexam.conformance.engines.engine import Engine
    from regexam.reports.text import visible

    row = "{:<16} {:<11} {:<17} {}".format
    click.echo(row("engine", "version", "dialect", "what it is"))
    for name, builtin in BUILTINS.items():
        try:
            with Engine(name) as engine:
                options = f" (options: {', '.join(builtin.option_names)})" if builtin.option_names else ""
                click.echo(row(name, engine.version, engine.own_dialect_name, builtin.summary + options))
        except EngineError as error:
            click.echo(row(name, "-", "-", visible(str(error))))
    click.echo("\nAny other engine joins as cmd:COMMAND or python:module:callable.")


def _smoke(spec: str, dialect: str | None, timeout: float) -> None:
    from collections import Counter

    from regexam.conformance.engines.engine import Engine
    from regexam.conformance.engines.smoke import smoke_test
    from regexam.conformance.files.dialects import load_dialect
    from regexam.reports.text import visible

    counts: Counter[str] = Counter()
    with Engine(spec, load_dialect(dialect) if dialect else None, timeout) as engine:
        click.echo(visible(f"{engine.name} {engine.version}, with {engine.offsets} offsets"))
        for title, status, detail in smoke_test(engine):
            counts[status] += 1
            click.echo(visible(f"  {status:<12} {title}{': ' if detail else ''}{detail}"))
    if counts["fault"]:
        raise EngineError(f"the adapter failed {counts['fault']} of {counts.total()} steps; mend it first")
    if not counts["ok"]:
        raise EngineError("the adapter answered nothing")
    if counts["no effect"]:
        click.echo("Where a flag has no effect, the fault may be the adapter's or the engine's.")
    click.echo("The adapter is wired correctly. Next, test the engine behind it with `regexam audit`.")
