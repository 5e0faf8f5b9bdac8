"""An atheris target for one family's parser and matcher: they may raise only the reference's errors.

python scripts/fuzz_parser.py FAMILY [libFuzzer options, such as -max_total_time=60]

The families are pcre, oniguruma, posix, java, re2 and ecmascript.
"""

import sys
import tempfile
from pathlib import Path

import atheris

from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.errors import LimitError, PatternError, UnsupportedError
from regexam.reference_engine.syntax import load


def main(family: str, options: list[str]) -> None:
    dialects = [dialect for dialect in DIALECTS.values() if dialect.family == family]
    if not dialects:
        sys.exit(__doc__)
    with atheris.instrument_imports(include=["regexam"]):
        for dialect in dialects:
            load(dialect.syntax.parser)
            load(dialect.syntax.matcher)

    def ask(data: bytes) -> None:
        """Four bytes choose a dialect, flag, mode and rule to switch. Then: pattern, 0xFF, subject."""
        first, second, third, fourth = data[:4].ljust(4, b"\0")
        dialect = dialects[first % len(dialects)]
        for rule in list(dialect.rules.values())[fourth : fourth + 1]:
            dialect = dialect.switched({rule.name: rule.values[third // 2 % len(rule.values)]})
        flags = sorted(dialect.flags)[second : second + 1]
        mode = dialect.modes[third % len(dialect.modes)]
        encoding = "latin-1" if mode == "bytes" else "utf-8"
        pattern, _, subject = (part.decode(encoding, "ignore") for part in data[4:].partition(b"\xff"))
        try:
            compile_pattern(pattern, dialect, flags, mode).search(subject, budget=2000)
        except PatternError as error:
            assert 0 <= error.position <= len(pattern), error
        except (LimitError, UnsupportedError):
            pass

    with tempfile.TemporaryDirectory() as seeds:
        probes = dict.fromkeys(
            probe for dialect in dialects for rule in dialect.rules.values() for probe in rule.probes
        )
        for index, probe in enumerate(probes):
            data = (
                bytes([index % 256, 255, 0, 255]) + probe.pattern.encode() + b"\xff" + probe.subject.encode()
            )
            Path(seeds, str(index)).write_bytes(data)
        atheris.Setup([sys.argv[0], seeds, "-max_len=64", *options], ask)
        atheris.Fuzz()


if __name__ == "__main__":
    main("".join(sys.argv[1:2]), sys.argv[2:])
