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
@click.option("--verbose", "-v", is_flag=True, help="Show the answer behind each feature, and all the rest.")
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

    The file has the nearest dialect, the rules that differ, and the features that the engine lacks or
    reads in its own way. Answers that none of these explains are shown, and do not change the exit status.

    \b
    Example:
      regexam identify --engine 'cmd:node adapter.js' -o javascript.yaml
    """
    import json
    import shlex

    from regexam.conformance.files.disk import write_atomically
    from regexam.library.identifying import details, identify
    from regexam.reports.run import JSON_FORMAT
    from regexam.reports.terminal import print_lines
    from regexam.reports.terminal.identification import identification_lines

    if len(engines) != 1:
        raise InputError(f"identify takes one --engine, and was given {len(engines) or 'none'}")
    found = identify(engines[0], extends=extends, timeout=timeout)
    found.save(output := output or out / "dialect.yaml")
    if json_file:
        document = {"format": JSON_FORMAT, "extends": found.extends, "inferred": True, "rules": found.rules}
        features = {"lacks": found.lacks, "differs": found.differs}
        write_atomically(json_file, json.dumps(document | features, indent=1) + "\n")
    print_lines(identification_lines(found.engine, details(found), verbose))
    next_step = shlex.join(["regexam", "audit", "--engine", engines[0], "--dialect", str(output)])
    print_lines(["", f"Wrote {output}. Next: {next_step}"])
    return ExitStatus.NOTHING_NEW
