from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus, InputError


@click.command("export")
@options.paths_argument
@click.option(
    "--format",
    type=click.Choice(["vectors", "pcre2test", "schema"], case_sensitive=False),
    default="vectors",
    help="vectors (JSON lines; the default), pcre2test input, or the JSON Schema of case files.",
)
@click.option(
    "--dialect",
    metavar="NAME|FILE",
    help="Default: for vectors, every dialect that the cases list; for pcre2test, pcre2.",
)
@options.id_option
@options.clause_option
@options.document_option
@options.output_option
def command(
    paths: tuple[Path, ...],
    format: str,
    dialect: str | None,
    ids: tuple[str, ...],
    clauses: tuple[str, ...],
    documents: tuple[str, ...],
    output: Path | None,
) -> ExitStatus:
    """Write the corpus, or the case files given, for use without regexam.

    \b
    Examples:
      regexam export --dialect posix-ere > ere.jsonl
      regexam export --format pcre2test --dialect pcre2@10.42 | pcre2test
    """
    from regexam.cli.converting import deliver, emit
    from regexam.conformance.cases import load_cases, load_corpus
    from regexam.conformance.cases.applicability import applicable, listed_dialects, nothing_applies
    from regexam.conformance.cases.selection import select
    from regexam.conformance.clauses import CORPUS
    from regexam.conformance.exchange import pcre2test_input, vectors
    from regexam.conformance.exchange.account import Account
    from regexam.conformance.files.dialects import load_dialect

    if format == "schema":
        emit((CORPUS / "case.schema.json").read_text("utf-8"), output)
        return ExitStatus.NOTHING_NEW
    cases = select(load_cases(paths) if paths else load_corpus(), ids, clauses, documents)
    names = [dialect] if dialect else listed_dialects(cases) if format == "vectors" else ["pcre2"]
    if not dialect and format == "vectors" and not all(case.dialects for case in cases):
        raise InputError("a vector names its dialect, and some of these cases list none; give --dialect")
    write = vectors.write if format == "vectors" else pcre2test_input.write
    account = Account()
    lines: list[str] = []
    for each in map(load_dialect, names):
        chosen, left_out, _ = applicable(cases, each)
        if not (chosen or left_out):
            raise InputError(nothing_applies("the export", each.name, cases, left_out))
        for case in cases:
            if case.id in left_out:
                account.dropped[left_out[case.id]] += [case.id] * len(case.checks)
        lines += write(chosen, each, account)
    return deliver("\n".join(lines) + "\n", account, output, paths)
