"""RE2, from PyPI's google-re2. The module's low-level layer reports offsets in bytes, as RE2 gives them."""

from importlib.metadata import version

from re2 import _re2 as binding

from regexam.conformance.engines.adapters.base import (
    ENCODINGS,
    Adapter,
    InternalError,
    RejectedError,
    Search,
    told,
)
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.flags import Mode, Operation

_RE2 = binding.RE2
_ENCODINGS = {"text": _RE2.Options.Encoding.UTF8, "bytes": _RE2.Options.Encoding.LATIN1}
# RE2 has no option for these, so they lead the pattern.
_SETTINGS = {"multiline": "(?m)", "ungreedy": "(?U)"}


class GoogleRe2(Adapter):
    dialect = "re2"
    flags = frozenset({"anchored", "caseless", "dotall", *_SETTINGS})
    # RE2 has no global search, and leaves it to the caller to fetch a group by its name.
    operations = ("names",)

    def __init__(self, spec: Spec) -> None:
        self.version = version("google-re2")

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        options = _RE2.Options()
        options.log_errors = False
        options.encoding = _ENCODINGS[mode]
        options.case_sensitive = "caseless" not in flags
        options.dot_nl = "dotall" in flags
        lead = "".join(_SETTINGS.get(flag, "") for flag in flags)
        compiled = _RE2((lead + pattern).encode(ENCODINGS[mode]), options)
        if not compiled.ok():
            raise _failure(compiled.error().decode(errors="replace"))
        anchor = _RE2.Anchor.ANCHOR_START if "anchored" in flags else _RE2.Anchor.UNANCHORED

        def search(text: str, start: int) -> Result:
            subject = text.encode(ENCODINGS[mode])
            spans = [
                None if span[0] < 0 else span for span in compiled.Match(anchor, subject, start, len(subject))
            ]
            return spans if spans[0] else None

        if operation == "names":
            names: dict[str, list[int]] = {}
            # The names are UTF-8 even if the pattern is Latin-1.
            for name, number in compiled.NamedCapturingGroups():
                names.setdefault(name.decode(), []).append(number)
            return lambda text, start: told(search(text, start), names=tuple(names.items()))
        return search


def _failure(message: str) -> Exception:
    if message.startswith("pattern too large"):
        return LimitError(message)
    return InternalError(message) if message.startswith("unexpected error") else RejectedError(message)


load = GoogleRe2
