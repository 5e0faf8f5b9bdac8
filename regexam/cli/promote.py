import shlex
import sys
from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus


@click.command("promote")
@click.argument("id", required=False)
@options.paths_argument
@click.option(
    "--output",
    "-o",
    type=options.FILE,
    default="regressions.yaml",
    help="The case file to add to, or to create. Default: regressions.yaml.",
)
@click.option("--name", metavar="TEXT", help="The id of the case. Default: finding-ID.")
@click.option(
    "--engine", metavar="NAME", help="Whose finding, if several engines have it. It is not started."
)
@click.option("--force", is_flag=True, help="Promote even a reference-suspect finding.")
@options.out_option
def command(
    id: str | None,
    paths: tuple[Path, ...],
    output: Path,
    name: str | None,
    engine: str | None,
    force: bool,
    out: Path,
) -> ExitStatus:
    """Turn a finding into a case, which `regexam check` fails until the bug is fixed.

    ID is a finding's id, or the start of one, and may be left out if there is only one. It is looked for
    in the output folder, or else in each PATH: an output folder or a file that --json wrote.

    \b
    Example:
      regexam promote 3fa9 -o tests/regressions.yaml --name dot-plus-before-line-break
    """
    from regexam.conformance.cases.appending import append_case
    from regexam.fuzz.promotion import WARNINGS, finding_with_id, regression_case
    from regexam.reports.saved import load_findings
    from regexam.reports.terminal import print_lines
    from regexam.reports.text import comparison_lines, question_lines, visible

    finding = finding_with_id(load_findings(paths or [out]), id, engine)
    case, is_new = append_case(output, regression_case(finding, name, force))
    if not is_new:
        print_lines([visible(f"{output} already has this question, as {case.id}; nothing was added.")])
        return ExitStatus.NOTHING_NEW
    lines = question_lines(finding.question)
    lines += comparison_lines(case.checks[0].wanted(), finding.actual, finding.subject, finding.mode)
    print_lines([visible(f"Added {case.id} to {output}:"), *(f"  {line}" for line in lines)])
    # The file is named because a plain `regexam check` runs only the corpus, and would stay green.
    check = shlex.join(["regexam", "check", str(output)])
    print_lines([visible(f"`{check}` fails on {finding.engine} as {finding.dialect} until that is fixed.")])
    if finding.verdict in WARNINGS:
        print(f"regexam: warning: {WARNINGS[finding.verdict]}", file=sys.stderr)
    return ExitStatus.NOTHING_NEW
