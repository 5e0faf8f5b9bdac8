"""QuickJS-ng's libregexp, through the JavaScript of PyPI's quickjs-ng."""

import json
from importlib.metadata import PackageNotFoundError, version
from typing import cast

import quickjs

from regexam.conformance.engines.adapters.base import Adapter, InternalError, RejectedError, Search
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_LETTERS = {"caseless": "i", "multiline": "m", "dotall": "s", "anchored": "y"}
_LIMITS = (
    "out of memory",
    "stack overflow",
    "Maximum call stack size exceeded",
    "too many captures",
    "too many named groups",
    "too many imbricated quantifiers",
    "too many ranges",
)
_MEMORY_BYTES = 256 * 2**20
# Text goes in as JSON, since the binding would end a string at its first NUL.
_SEARCHER = """(pattern, letters, operation) => {
  const regexp = new RegExp(JSON.parse(pattern), letters);
  const operations = {
    search: (text) => regexp.exec(text)?.indices ?? null,
    all: (text) => ({ matches: Array.from(text.matchAll(regexp), (match) => match.indices) }),
    groups(text) {
      const match = regexp.exec(text);
      const named = Object.entries(match?.groups ?? {}).filter(([, found]) => found !== undefined);
      return match ? { matches: [match.indices], groups: match.length - 1, named } : {};
    },
  };
  return (subject, start) => {
    regexp.lastIndex = start;
    return JSON.stringify(operations[operation](JSON.parse(subject)));
  };
}"""


class QuickJs(Adapter):
    flags = frozenset(_LETTERS)
    modes = ("text",)
    operations = ("all", "groups")
    offsets = "utf16"

    def __init__(self, spec: Spec) -> None:
        try:
            self.version = version("quickjs-ng")
        except PackageNotFoundError:
            raise EngineError("the module quickjs is another package's; pip install quickjs-ng") from None
        self._syntax = spec.option("syntax").replace("none", "")
        self.dialect = f"ecmascript-2025-{self._syntax}".removesuffix("-")
        self._context = quickjs.Context()
        self._context.set_memory_limit(_MEMORY_BYTES)
        self._searcher = self._context.eval(_SEARCHER)

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        letters = "dg" + self._syntax + "".join(_LETTERS[flag] for flag in set(flags))
        try:
            find = self._searcher(json.dumps(pattern), letters, operation)
        except quickjs.JSException as error:
            raise _failure(error, may_reject=True) from None

        def search(text: str, start: int) -> Result | Details:
            try:
                found = json.loads(find(json.dumps(text), start))
            except quickjs.JSException as error:
                raise _failure(error, may_reject=False) from None
            if operation == "search":
                return cast(Result, found)
            # Half of a surrogate pair is no text that a reply can carry.
            named = tuple(
                (name, each.encode(errors="replace").decode()) for name, each in found.get("named", ())
            )
            return Details(tuple(found.get("matches", ())), groups=found.get("groups"), named=named)

        return search


def _failure(error: Exception, *, may_reject: bool) -> Exception:
    kind, _, message = str(error).partition("\n")[0].partition(": ")
    if message.startswith(_LIMITS):
        return LimitError(message)
    return RejectedError(message) if may_reject and kind == "SyntaxError" else InternalError(error)


load = QuickJs
