import signal
from pathlib import Path
from types import FrameType

import click

from regexam.cli import options
from regexam.conformance.errors import EngineError, ExitStatus

_STOPPING = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


@click.command("bisect")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...", type=click.Path(path_type=Path))
@click.option(
    "--repo",
    type=click.Path(path_type=Path),
    default=".",
    metavar="DIR",
    help="The engine's git repository, which is only read. Default: the current one.",
)
@click.option("--old", required=True, metavar="REV", help="The earlier end of the history.")
@click.option("--new", default="HEAD", metavar="REV", help="The later end. Default: HEAD.")
@click.option("--build", required=True, metavar="COMMAND", help="A shell command that builds a commit.")
@click.option("--engine", required=True, metavar="ENGINE", help="What the build makes, by a relative path.")
@click.option("--incremental", is_flag=True, help="Keep what each build makes for the next one.")
@options.dialect_option
@options.timeout_option
@options.budget_option
@options.own_json_option
@click.option("--verbose", "-v", is_flag=True, help="Show every question under its commit.")
def command(
    paths: tuple[Path, ...],
    repo: Path,
    old: str,
    new: str,
    build: str,
    engine: str,
    incremental: bool,
    dialect: str | None,
    timeout: float,
    budget: int | None,
    json_file: Path | None,
    verbose: bool,
) -> int:
    """Find the commit that broke, or fixed, each answer.

    Each PATH is an output folder, a file that --json wrote, a case file, a folder of them, or a file of
    pairs. All are bisected at once, and no commit is built twice. The build and the engine run at the top
    of a temporary checkout. The status is 1 if an answer is right at --old and wrong at --new.

    \b
    Example:
      regexam bisect regexam-out --repo ../pcre2 --old pcre2-10.42 --new main \\
        --build 'cmake -B build -DBUILD_SHARED_LIBS=ON && cmake --build build' \\
        --engine pcre2:lib=build/libpcre2-8.so
    """
    from regexam.conformance.files.dialects import load_dialect
    from regexam.conformance.files.disk import write_atomically
    from regexam.fuzz.bisection.bisecting import BisectionInterrupted, BisectionSetup, bisect_history
    from regexam.library.bisect_inputs import load_bisect_inputs
    from regexam.reports.bisection_json import bisection_json
    from regexam.reports.terminal import print_engine_faults
    from regexam.reports.terminal.bisection import print_bisection, print_step

    inputs = load_bisect_inputs(paths)
    held_to = inputs.saved_dialect() if dialect is None else load_dialect(dialect)
    setup = BisectionSetup(repo, old, new, build, engine, held_to, timeout, budget, incremental)
    received = _interrupt_on_signals()
    try:
        bisection = bisect_history(inputs.items, setup, print_step)
        status = int(bisection.exit_status)
    except BisectionInterrupted as stop:
        bisection, status = stop.known, 128 + received[0]
    except EngineError as error:
        print_engine_faults([str(error)])
        return ExitStatus.ENGINE_FAULT
    bisection.not_asked = inputs.not_asked
    try:
        print_bisection(bisection, verbose)
    finally:
        # The file is written even if the reader of the output has gone.
        if json_file:
            write_atomically(json_file, bisection_json(bisection, status))
    return status


def _interrupt_on_signals() -> list[int]:
    """The list gets each signal. Only the first interrupts, so that no other cuts the cleaning short."""
    received: list[int] = []

    def interrupt(number: int, frame: FrameType | None) -> None:
        received.append(number)
        if len(received) == 1:
            raise KeyboardInterrupt

    for number in _STOPPING:
        # Under nohup, a hangup is meant to be ignored.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, interrupt)
    return received
