"""The command line. A command's module is imported only when it runs, so --help answers at once."""

import gc
import io
import os
import signal
import sys
import traceback
from importlib import import_module
from typing import NoReturn, cast

import click

from regexam.conformance.errors import EngineError, ExitStatus, InputError
from regexam.reference_engine.errors import DialectError, did_you_mean

# Each name is also a module here that defines `command`; a Python keyword takes a trailing "_".
COMMANDS = {
    "audit": "Check, fuzz, triage and report in one go.",
    "check": "Run the corpus, or your case files, on an engine.",
    "fuzz": "Search for wrong answers, then shrink and explain them.",
    "triage": "Replay saved findings, cases or patterns on today's engine.",
    "bisect": "Find the commit that broke, or fixed, each answer.",
    "try": "Show every engine's answer side by side.",
    "identify": "Infer an engine's dialect and write it as a dialect file.",
    "report": "Render or merge saved runs.",
    "promote": "Turn a finding into a regression case.",
    "import": "Convert another suite's tests to cases.",
    "export": "Write cases as vectors or pcre2test input.",
    "engines": "List the engines, or test an adapter.",
    "dialects": "List the dialects and their rules.",
    "serve": "Speak the engine protocol for any engine.",
}
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


class LazyCommands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if not ctx.resilient_parsing and (hint := did_you_mean(cmd_name, COMMANDS)):
                ctx.fail(f"No such command {cmd_name!r}{hint}")
            return None
        module = f"{cmd_name}_" if cmd_name in ("import", "try") else cmd_name
        return cast(click.Command, import_module(f"regexam.cli.{module}").command)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="regexam", message="regexam %(version)s")
def regexam() -> None:
    """Find where a regex engine gives wrong answers, and why.

    \b
    Example:
      regexam audit --engine pcre2-wheel

    \b
    Exit status: 0 nothing new, 1 new failures or findings, 2 bad usage or input,
    3 an engine could not be run, broke the protocol or answered nothing,
    70 a fault in regexam itself.
    """


def main() -> NoReturn:
    """Runs a command, whose function returns its ExitStatus, and turns errors into messages."""
    _restart_unless_names_can_be_read()
    if sys.stdout is None:
        sys.exit(_report("standard output is closed; send it to /dev/null instead", ExitStatus.BAD_INPUT))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # A command makes many objects that last, and few cycles.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    problem: object = None
    try:
        with regexam.make_context("regexam", sys.argv[1:]) as context:
            status = regexam.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as stop:
        status = stop.exit_code
    except click.ClickException as error:
        error.show()
        problem, status = error.format_message(), ExitStatus.BAD_INPUT
    except (InputError, DialectError) as error:
        status = _report(problem := error, ExitStatus.BAD_INPUT)
    except EngineError as error:
        status = _report(problem := error, ExitStatus.ENGINE_FAULT)
    except (KeyboardInterrupt, click.Abort):
        status = _report("interrupted", 128 + signal.SIGINT)
    except BrokenPipeError:
        # The reader has gone. Python would otherwise complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 128 + signal.SIGPIPE
    except OSError as error:
        status = _report(problem := error, ExitStatus.BAD_INPUT)
    except Exception as error:
        problem, status = "a fault in regexam itself", _report_own_fault(error)
    if problem is not None:
        from regexam.cli.stopping import mark_reports

        mark_reports(sys.argv[1:], str(problem))
    # Everything is about to go, so a last search for cycles is time lost.
    gc.freeze()
    sys.exit(int(status or 0))


def _restart_unless_names_can_be_read() -> None:
    """Where Python has settled on ASCII, it garbles every other character of an argument or a path."""
    if sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], os.environ | {"PYTHONUTF8": "1"})


def _report_own_fault(error: Exception) -> int:
    """Python's own status would be 1, which a CI job would take for a finding."""
    if os.environ.get("REGEXAM_TRACEBACK"):
        traceback.print_exception(error)
    return _report(
        f"internal error: {type(error).__name__}: {error}\n"
        "This is a fault in regexam. Set REGEXAM_TRACEBACK=1 for the traceback, and please report it.",
        os.EX_SOFTWARE,
    )


def _report(problem: object, status: int) -> int:
    print(f"regexam: {problem}", file=sys.stderr)
    return status
