from pathlib import Path

import click

from regexam.cli import options
from regexam.conformance.errors import ExitStatus, InputError


@click.command("report")
@click.argument("paths", nargs=-1, metavar="[DIR]...", type=click.Path(path_type=Path))
@click.option(
    "--since",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Compare with these earlier results, and fail only on what is new.",
)
@options.out_option
@options.json_option
@options.junit_option
def command(
    paths: tuple[Path, ...], since: Path | None, out: Path, json_file: Path | None, junit_file: Path | None
) -> ExitStatus:
    """Render saved runs, or merge several, as HTML, Markdown and a badge.

    Each DIR is an output folder, a folder of them, or a file that --json wrote. With none, renders all
    that the output folder holds. No engine is run. A merge that lacks a shard ends with status 3.

    \b
    Examples:
      regexam report shard-1/ shard-2/ --out merged
      regexam report regexam-out --since last-release/
    """
    from regexam.cli.outputs import Outputs
    from regexam.reports.changes import compare
    from regexam.reports.merging import load_merged
    from regexam.reports.publish import write_reports
    from regexam.reports.saved import places_under
    from regexam.reports.terminal.summary import print_summary

    outputs = Outputs(json_file, junit_file)
    places = places_under(paths or [out])
    earlier = places_under([since] if since else [])
    if shared := places.keys() & earlier.keys():
        raise InputError(f"{places[min(shared)]} would be compared with itself; give --since an earlier copy")
    # A parent of output folders is a CI matrix, even if only one of its jobs has left results.
    is_named_alone = len(paths) < 2 and list(places.values()) == list(paths or [out])
    run = load_merged(places.values(), may_be_one_shard=is_named_alone)
    changes = compare(run, load_merged(earlier.values())) if since else None
    report = write_reports(run, out, changes)
    status = outputs.conclude(run)
    print_summary(run, report, changes)
    return status
