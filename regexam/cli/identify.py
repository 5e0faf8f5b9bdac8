from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus, InputError


@click.command("identify")
@options.engine_option
@click.option(
    "--extends", metavar="DIALECT", help="Take this built-in dialect as the base, however far it is."
)
@options.timeout_option
@options.out_option
@click.option(
    "--output",
    "-o",
    type=options.FILE,
    help="The dialect file to write. Default: dialect.yaml in --out.",
)
@options.own_json_option
@click.option("--verbose", "-v", is_flag=True, help="Show every undecided rule and unexplained answer.")
def command(
    engines: tuple[str, ...],
    extends: str | None,
    timeout: float,
    out: Path,
    output: Path | None,
    json_file: Path | None,
    verbose: bool,
) -> ExitStatus:
    """Infer an engine's dialect from its answers, and write it as a file that --dialect accepts.

    Also says which answers no rule explains, and which rules could not be decided. Neither changes
    the exit status.

    \b
    Example:
      regexam identify --engine 'cmd:node adapter.js' -o javascript.yaml
    """
    import json
    import shlex
    from functools import partial

    from regexam.conformance.cases import load_corpus
    from regexam.conformance.dialect_files import dialect_yaml
    from regexam.conformance.engines.engine import Engine
    from regexam.conformance.files import write_atomically
    from regexam.conformance.yaml_reader import FORMAT
    from regexam.fuzz.identify.identification import identify
    from regexam.reference_engine.dialects import dialect_named
    from regexam.reports.terminal import print_lines
    from regexam.reports.terminal.identification import identification_lines

    if len(engines) != 1:
        raise InputError(f"identify takes one --engine, and was given {len(engines) or 'none'}")
    base = None if extends is None else dialect_named(extends)
    with Engine(engines[0], timeout=timeout) as engine:
        found = identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus(), base)
    output = output or out / "dialect.yaml"
    write_atomically(output, dialect_yaml(found.base.name, found.rules))
    if json_file:
        document = {"format": FORMAT, "extends": found.base.name, "rules": found.rules}
        write_atomically(json_file, json.dumps(document, indent=1) + "\n")
    print_lines(identification_lines(engine.name, found, verbose))
    next_step = shlex.join(["regexam", "check", "--engine", engines[0], "--dialect", str(output)])
    print_lines(["", f"Wrote {output}. Next: {next_step}"])
    return ExitStatus.NOTHING_NEW
