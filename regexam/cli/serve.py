import click

from regexam.conformance.errors import ExitStatus


@click.command()
@click.argument("engine")
@click.option("--dialect", metavar="NAME|FILE", help="The dialect to speak; by default the engine's own.")
def command(engine: str, dialect: str | None) -> ExitStatus:
    """Speak the engine protocol for ENGINE: JSON lines on standard input and output.

    \b
    Example:
      echo '{"pattern": "a+", "subjects": [{"text": "baa"}]}' | regexam serve reference --dialect pcre2
    """
    from regexam.conformance.dialect_files import load_dialect
    from regexam.conformance.engines.serving import serve_engine

    serve_engine(engine, None if dialect is None else load_dialect(dialect))
    return ExitStatus.NOTHING_NEW
