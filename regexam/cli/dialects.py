"""regexam dialects"""

from fnmatch import fnmatchcase
from pathlib import Path
from shutil import get_terminal_size

import click

from regexam.conformance.errors import ExitStatus, InputError


@click.command()
@click.argument("names", nargs=-1, metavar="[DIALECT]...")
@click.option("--dialect", "more_names", multiple=True, metavar="NAME|FILE", help="The same as an argument.")
@click.option("--rule", "globs", multiple=True, metavar="GLOB", help="Only rules whose name matches.")
@click.option("--differences", is_flag=True, help="Only rules on which the given dialects differ.")
@click.option("--markdown", is_flag=True, help="Print Markdown tables.")
@click.option("--features", is_flag=True, help="Print the table of features instead, as Markdown.")
@click.option("--json", "json_file", type=click.Path(path_type=Path), help="Also write the list as JSON.")
def command(
    names: tuple[str, ...],
    more_names: tuple[str, ...],
    globs: tuple[str, ...],
    differences: bool,
    markdown: bool,
    features: bool,
    json_file: Path | None,
) -> ExitStatus:
    """List the dialects, or show the rules of some with their meanings and values.

    A DIALECT is a name or a dialect file. --rule '*' shows every rule of every dialect.

    \b
    Example:
      regexam dialects pcre2@10.42 pcre2@10.47 --differences
    """
    import json

    from regexam.conformance.files.dialects import load_dialect
    from regexam.conformance.files.disk import write_atomically
    from regexam.reference_engine.dialects import DIALECTS, RELEASES
    from regexam.reference_engine.errors import did_you_mean
    from regexam.reports import feature_table, rule_tables

    if features:
        click.echo(feature_table.features_markdown())
        return ExitStatus.NOTHING_NEW
    dialects = [load_dialect(name) for name in names + more_names] or list(DIALECTS.values())
    wanted = known = {rule for dialect in dialects for rule in dialect.settable}
    bundles = {name: bundle.members for dialect in dialects for name, bundle in dialect.bundles.items()}
    for glob in globs:
        if not any(fnmatchcase(rule, glob) for rule in known):
            raise InputError(f"no rule matches {glob!r}{did_you_mean(glob, known)}")
    if globs:
        wanted = {rule for rule in known if any(fnmatchcase(rule, glob) for glob in globs)}
        wanted.update(*(bundles[name] for glob in globs for name in bundles if fnmatchcase(name, glob)))
    if differences:
        wanted = {rule for rule in wanted if len({dialect.value_of(rule) for dialect in dialects}) > 1}
    if json_file:
        write_atomically(json_file, json.dumps(rule_tables.rules_json(dialects, wanted), indent=1) + "\n")
    if not (names or more_names or globs or differences or markdown):
        click.echo(rule_tables.dialects_text(dialects))
        click.echo("\n" + click.wrap_text(f"Other releases: {', '.join(RELEASES)}.", 110))
        click.echo("\nName a dialect to see its rules, or give --rule GLOB. --features lists the features.")
    elif markdown:
        click.echo(rule_tables.rules_markdown(dialects, wanted))
    else:
        click.echo(rule_tables.rules_text(dialects, wanted, min(get_terminal_size().columns, 110)))
    return ExitStatus.NOTHING_NEW
