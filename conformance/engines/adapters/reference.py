"""The reference as an engine: `reference[:dialect=NAME,budget=STEPS,RULE=VALUE,...]`."""

from importlib.metadata import version

from regexam.conformance.engines.adapters.base import Adapter, RejectedError, Search
from regexam.conformance.engines.dialect_transfer import builtin_ancestor
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import SWITCH_WORDS, Spec
from regexam.conformance.errors import InputError
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import DialectError, GapError, PatternError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.limits import MAX_BUDGET
from regexam.reference_engine.program import Details
from regexam.reference_engine.rule import Rule, RuleValue

_DEFAULT_DIALECT = "pcre2"


class Reference(Adapter):
    offsets = "codepoint"
    lineage = "reference"

    def __init__(self, dialect: Dialect, budget: int | None = None) -> None:
        self._budget = budget
        self._dialect = dialect
        self.version = version("regexam")
        self.dialect = builtin_ancestor(dialect).name
        self.flags = dialect.flags
        self.modes = dialect.modes
        self.operations = tuple(sorted(dialect.operations - {"search"}))
        # Imports the parser and matcher now, so that the first question is not charged for it.
        compile_pattern("a", dialect, (), dialect.modes[0])

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        try:
            program = compile_pattern(pattern, self._dialect, flags, mode, operation)
        except GapError:
            raise
        except PatternError as error:
            raise RejectedError(error, error.position) from None

        def search(text: str, start: int) -> Result | Details:
            outcome = program.search(text, start, budget=self._budget)
            return outcome.details or outcome.spans

        return search


def spoken_dialect(spec: Spec, held_to: Dialect | None) -> Dialect:
    """The spec's own dialect, or else the one that it is held to, with the spec's rules switched."""
    settings = spec.without("dialect", "name", "budget").options
    try:
        if "dialect" in spec.options or not held_to:
            held_to = dialect_named(spec.options.get("dialect", _DEFAULT_DIALECT))
        rules = held_to.settable
        return held_to.switched({name: _value(rules.get(name), text) for name, text in settings.items()})
    except DialectError as error:
        raise InputError(f"engine {spec}: {error}") from None


def budget_of(spec: Spec) -> int | None:
    if (text := spec.options.get("budget")) is None:
        return None
    if not (text.isascii() and text.isdecimal() and len(text) < 20 and 0 < int(text) <= MAX_BUDGET):
        raise InputError(f"engine {spec}: the budget must be from 1 to {MAX_BUDGET:,} steps, not {text!r}")
    return int(text)


def _value(rule: Rule | None, text: str) -> RuleValue:
    """Text that does not fit the rule stays text, for the dialect to refuse."""
    default = rule and rule.default
    if isinstance(default, bool):
        return {"1": True, "0": False}.get(SWITCH_WORDS.get(text.lower(), text), text)
    if isinstance(default, int) and text.isdecimal():
        return int(text)
    if isinstance(default, tuple):
        return tuple(filter(None, text.split(";" if ";" in text else None)))
    return text
