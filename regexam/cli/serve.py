import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus


@click.command()
@click.argument("engine")
@click.option("--dialect", metavar="NAME|FILE", help="The dialect to speak; by default the engine's own.")
@options.budget_option
def command(engine: str, dialect: str | None, budget: int | None) -> ExitStatus:
    """Speak the engine protocol for ENGINE: JSON lines on standard input and output.

    \b
    Example:
      echo '{"pattern": "a+", "subjects": [{"text": "baa"}]}' | regexam serve reference --dialect pcre2
    """
    from regexam.conformance.engines.answering.serve_command import serve_engine
    from regexam.conformance.files.dialects import load_dialect

    serve_engine(engine, None if dialect is None else load_dialect(dialect), budget)
    return ExitStatus.NOTHING_NEW
