"""The command line that starts an engine."""

import shlex
import sys
from pathlib import Path

from regexam.conformance.engines.asking.java_command import java_arguments
from regexam.conformance.engines.asking.preloading import Library
from regexam.conformance.engines.availability import is_installed
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.dialect_transfer import packed
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.dialect import Dialect

_WORKER = (sys.executable, "-P", "-m", "regexam.conformance.engines.answering.adapter_process")


def command_for(spec: Spec, dialect: Dialect | None, folder: Path | None = None) -> list[str]:
    """The command is to be run in `folder`, or else in the current one."""
    if spec.kind == "cmd":
        return shlex.split(spec.target)
    if spec.kind == "reference":
        from regexam.conformance.engines.adapters.reference import budget_of, spoken_dialect

        budget = budget_of(spec)
        return [
            *_WORKER,
            f"reference:budget={budget}" if budget else "reference",
            packed(spoken_dialect(spec, dialect)),
        ]
    require_installed(spec)
    if is_script(spec):
        builtin = BUILTINS[spec.kind]
        script = Path(__file__).parents[1] / "adapters" / builtin.adapter
        return [
            *builtin.interpreter,
            *(java_arguments(script) if script.suffix == ".java" else [str(script)]),
            *(f"{key}={spec.option(key)}" for key in builtin.options),
        ]
    return [*Library(spec, folder).launcher(), *_WORKER, str(spec)]


def is_script(spec: Spec) -> bool:
    return spec.kind in BUILTINS and bool(BUILTINS[spec.kind].interpreter)


def require_installed(spec: Spec) -> None:
    if spec.kind in BUILTINS and "lib" not in spec.options and not is_installed(spec):
        how_to_get = spec.filled(BUILTINS[spec.kind].how_to_get)
        raise EngineError(f"{spec.kind} is not installed; to get it, {how_to_get}")
