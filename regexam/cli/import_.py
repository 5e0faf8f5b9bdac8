from dataclasses import replace
from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus


@click.command("import")
@click.argument("paths", nargs=-1, required=True, metavar="FILE...", type=click.Path(path_type=Path))
@click.option(
    "--format",
    type=click.Choice(["pcre2test", "att", "oniguruma", "vectors"], case_sensitive=False),
    help="The files' format. Default: recognised from each file's text.",
)
@click.option("--dialect", metavar="NAME", help="The dialect to list in cases whose suite names none.")
@options.output_option
def command(
    paths: tuple[Path, ...], format: str | None, dialect: str | None, output: Path | None
) -> ExitStatus:
    """Convert pcre2test output, AT&T .dat files, Oniguruma's C tests or vectors to a case file.

    What cannot be carried over is counted, by reason, on standard error.

    \b
    Example:
      regexam import testdata/testoutput1 --output imported.yaml
    """
    from regexam.cli.converting import deliver
    from regexam.conformance.cases import cases_yaml
    from regexam.conformance.exchange.account import Account
    from regexam.conformance.exchange.importing import import_suites
    from regexam.reference_engine.dialects import dialect_named

    listed = () if dialect is None else (dialect_named(dialect).name,)
    account = Account()
    cases = [
        replace(case, dialects=case.dialects or listed) for case in import_suites(paths, format, account)
    ]
    return deliver(cases_yaml(cases), account, output, paths)
