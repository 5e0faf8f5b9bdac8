"""What "(*" begins, apart from lookaround: verbs, and groups with a lower-case name."""

from functools import partial
from string import ascii_letters

from regexam.reference_engine import ascii
from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.clusters import is_script_run
from regexam.reference_engine.pcre.state import ParseState, either
from regexam.reference_engine.tree import Atomic, Control, Fail, Filter, Node, ScanSubstring, Verb

_NAME_CHARACTERS = frozenset(ascii_letters + "_")
_BASIC_VERBS = ("F", "FAIL", "PRUNE", "SKIP")


def read_starred(state: ParseState, start: int) -> Node:
    """pcre2/verbs.syntax"""
    name = state.take_run(_NAME_CHARACTERS)
    if name == ascii.lower(name) and name.strip("_") and state.take(":"):
        return _read_named_group(state, name, start)
    state.note("verb", start)
    state.require("verbs", "backtracking verbs")
    if name not in ("", "F", "FAIL", *Control.__members__):
        state.fail("bad-verb", f"unknown verb (*{name})", start)
    argument = state.take_until(")", "bad-verb", "missing ) after a verb") if state.take(":") else None
    if argument is None:
        state.expect(")", "bad-verb", "missing ) after a verb")
    state.note("verb", start)
    return _verb(state, name or "MARK", argument or "", start)


def _verb(state: ParseState, name: str, argument: str, start: int) -> Node:
    # python/groups.verbs
    if name not in _BASIC_VERBS:
        state.require("verbs-beyond-prune-and-skip", f"(*{name})")
    if ":" in state.text[start : state.position]:
        state.require("verbs-take-names", "verbs with a name")
    size = len(argument.encode("utf-8" if state.utf else "latin-1"))
    if size and size > (limit := state.dialect.number("verb-name-limit")) > 0:
        state.fail("bad-verb", f"a verb's name is longer than {limit} bytes", start)
    # pcre2/verbs.names
    if name == "MARK" and not argument:
        state.fail("bad-verb", "(*MARK) needs a name", start)
    if argument and name in ("ACCEPT", "COMMIT", "F", "FAIL"):
        state.require("every-verb-takes-a-name", f"(*{name}:NAME)")
    # pcre2/verbs.fail
    if name in ("F", "FAIL"):
        return Fail(state.since(start), argument)
    state.has_verbs = True
    state.uses_then |= name == "THEN"
    return Verb(
        state.since(start),
        Control[name],
        argument,
        stays_in_atomic=state.dialect.on("verbs-stay-in-atomic-group"),
        may_be_passed_over=bool(state.doubt("skipped-attempt")),
    )


def _read_named_group(state: ParseState, name: str, start: int) -> Node:
    """pcre2/assertions.alphabetic, pcre2/script-runs.one-script"""
    if name in ("scs", "scan_substring"):
        return _read_substring_scan(state, start)
    if name == "atomic":
        state.note("alphabetic-group", start)
        state.note("atomic-group", start)
        state.require("alphabetic-assertions", "(*atomic:...) groups")
        body = either(state.branches())
        return Atomic(state.since(start), body)
    if name not in ("sr", "script_run", "asr", "atomic_script_run"):
        state.fail("unknown-group", f"unknown assertion (*{name}:", start)
    state.note("script-run", start)
    state.require("script-runs", "script runs")
    state.need_unicode()
    body = either(state.branches())
    # The atomic group is inside the script run.
    # pcre2/script-runs.atomic
    body = Atomic(body.span, body) if name.startswith("a") else body
    return Filter(state.since(start), body, partial(is_script_run, state.unicode))


def _read_substring_scan(state: ParseState, start: int) -> Node:
    """pcre2/assertions.scan, pcre2/assertions.scan-list"""
    state.note("scan-substring", start)
    state.require("scan-substring", "(*scs:...) assertions")
    targets = references.read_group_list(state)
    state.lookaround_depth += 1
    body = either(state.branches())
    state.lookaround_depth -= 1
    node = ScanSubstring(state.since(start), body)

    def finish() -> None:
        node.groups = references.resolve(state, *targets)

    state.deferred.append(finish)
    return node
