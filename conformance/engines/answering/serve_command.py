"""`regexam serve`: any engine on standard input and output."""

import math
from contextlib import ExitStack

from regexam.conformance.engines.adapters.base import Adapter
from regexam.conformance.engines.answering.adapter_process import describe_exception, load_adapter
from regexam.conformance.engines.answering.replies import claim_standard_streams, serve
from regexam.conformance.engines.asking.command_line import is_script, require_installed
from regexam.conformance.engines.asking.preloading import Library
from regexam.conformance.engines.dialect_transfer import builtin_ancestor, held_to
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError, InputError
from regexam.reference_engine.dialect import Dialect


def serve_engine(spec_text: str, dialect: Dialect | None, budget: int | None = None) -> None:
    """Crashes and hangs are the client's to handle, so the server dies or stalls as its engine does."""
    spec = held_to(parse_spec(spec_text), dialect)
    if budget:
        if spec.kind != "reference":
            raise InputError(f"--budget counts the steps of the reference, so it means nothing to {spec}")
        spec = spec.with_options(budget=str(budget))
    require_installed(spec)
    streams = claim_standard_streams()
    adapter: Adapter
    try:
        with ExitStack() as stack:
            if spec.kind == "cmd" or is_script(spec) or Library(spec).launcher():
                from regexam.conformance.engines.adapters.relay import Relay
                from regexam.conformance.engines.engine import Engine

                engine = stack.enter_context(Engine(spec_text, dialect))
                engine.timeout = math.inf
                name, adapter = engine.name, Relay(engine)
            else:
                name, adapter = spec.reported_name, load_adapter(spec, dialect)
            if dialect:
                adapter.dialect = builtin_ancestor(dialect).name
            serve(adapter, name, *streams)
    except (InputError, BrokenPipeError):
        raise
    except Exception as error:
        raise EngineError(describe_exception(error)) from None
