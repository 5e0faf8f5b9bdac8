"""The process in which a Python adapter runs: `python -m ...adapter_process SPEC [PACKED DIALECT]`."""

import gc
import sys
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, cast

from regexam.conformance.engines.adapters.base import Adapter
from regexam.conformance.engines.answering.replies import claim_standard_streams, serve
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.spec import Spec, parse_spec
from regexam.conformance.errors import EngineError, ExitStatus

if TYPE_CHECKING:
    from regexam.reference_engine.dialect import Dialect


def load_adapter(spec: Spec, dialect: "Dialect | None") -> Adapter:
    if spec.kind == "reference":
        from regexam.conformance.engines.adapters.reference import Reference, budget_of, spoken_dialect

        return Reference(spoken_dialect(spec, dialect), budget_of(spec))
    module = "re_like" if spec.kind == "python" else BUILTINS[spec.kind].adapter
    adapter = cast(Adapter, import_module(f"regexam.conformance.engines.adapters.{module}").load(spec))
    if spec.kind in BUILTINS:
        adapter.lineage = BUILTINS[spec.kind].lineage
    return adapter


def describe_exception(error: Exception) -> str:
    """One line in place of a traceback, and without the machine's paths."""
    if isinstance(error, EngineError):
        return str(error)
    if isinstance(error, ModuleNotFoundError):
        return f"{error}, in the current folder or in the environment that runs regexam"
    from traceback import extract_tb

    frame = extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__}: {error} ({Path(frame.filename).name}, line {frame.lineno})"


def main(spec_text: str, packed_dialect: str = "") -> None:
    streams = claim_standard_streams()
    try:
        spec = parse_spec(spec_text)
        dialect = None
        if packed_dialect:
            # The dialects take a third of the time that any other engine needs to start.
            from regexam.conformance.engines.dialect_transfer import unpacked

            dialect = unpacked(packed_dialect)
        adapter = load_adapter(spec, dialect)
        # What has been loaded lasts as long as the process, so collections need not look at it.
        gc.freeze()
        serve(adapter, spec.reported_name, *streams)
    except Exception as error:
        print(describe_exception(error), file=sys.stderr)
        sys.exit(ExitStatus.ENGINE_FAULT)


if __name__ == "__main__":
    main(*sys.argv[1:])
