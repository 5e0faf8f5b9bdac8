import shlex
import sys
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest
from installed import require_engine

from regexam.conformance.engines.engine import Engine


@pytest.fixture
def faulty():
    """Gives the spec of faulty_engine.py with these arguments."""
    script = Path(__file__).with_name("faulty_engine.py")
    return lambda *arguments: "cmd:" + shlex.join([sys.executable, "-I", "-S", str(script), *arguments])


@pytest.fixture(scope="module")
def running():
    """Gives a running engine for a spec, and shares it between tests."""
    with ExitStack() as stack:

        @cache
        def start(spec):
            require_engine(spec)
            return stack.enter_context(Engine(spec))

        yield start
