"""Subtle faults for benchmarks/power.py and grouping.py, each a wrapper round a sound engine.

    regexam fuzz --engine 'cmd:python benchmarks/faults.py range-stops-at-uffff'

The sound engine is the reference, in the pcre2 dialect. A fault is of one of three kinds: it
miscompiles some nodes of the tree, it searches wrongly, or it rejects a valid pattern.
"""

import json
import sys
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import msgspec

from regexam.conformance.engines.answering.replies import reply_with
from regexam.conformance.engines.protocol import Limit
from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
from regexam.conformance.questions import Answer, NoResult, Request, Subject, details_of, match_answer
from regexam.fuzz.triage.divergence import BUDGET
from regexam.reference_engine import pcre, tree
from regexam.reference_engine.charset import between, chars
from regexam.reference_engine.compiler import compile_pattern, parse_pattern
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.operations import for_operation
from regexam.reference_engine.program import Outcome, Program, Spans
from regexam.reference_engine.tree import Greed, Node, Place

DIALECT = dialect_named("pcre2")

# Gives the faulty engine's answers, from the request, its program and the sound engine's answers.
Fault = Callable[[Request, Program, list[Answer]], list[Answer]]
# An edit is a node, one of its fields, and the wrong value.
Edits = Iterator[tuple[Node, str, object]]
FAULTS: dict[str, Fault] = {}


def _register(function: Callable[..., object], fault: Fault) -> Fault:
    FAULTS[function.__name__.replace("_", "-")] = fault
    return fault


def miscompiles(kind: type[Node], flag: str = "") -> Callable[[Callable[[Any, str], Edits]], Fault]:
    """The function is given each node of that kind and its text, in patterns that have the flag."""

    def wrap(find: Callable[[Any, str], Edits]) -> Fault:
        def edits(pattern: tree.Pattern) -> list[tuple[Node, str, object]]:
            nodes = [node for node in tree.walk(pattern.root) if isinstance(node, kind)]
            return [edit for node in nodes for edit in find(node, pattern.text[slice(*node.span)])]

        def fault(request: Request, program: Program, answers: list[Answer]) -> list[Answer]:
            if (flag and flag not in request.flags) or not edits(program.pattern):
                return answers
            copy = parse_pattern(request.pattern, DIALECT, request.flags, request.mode)
            for edit in edits(copy):
                setattr(*edit)
            wrong = _operated(pcre.build(copy, DIALECT), request)
            return [_search(wrong, subject) for subject in request.subjects]

        return _register(find, fault)

    return wrap


def searches(search: Callable[[Program, Subject, Spans], Answer]) -> Fault:
    """The function is given each right match, and returns what the engine makes of it."""

    def fault(request: Request, program: Program, answers: list[Answer]) -> list[Answer]:
        if request.operation != "search":
            sound = compile_pattern(request.pattern, DIALECT, request.flags, request.mode)
            wrong = _operated(_WrongSearch(sound, search), request)
            return [_search(wrong, subject) for subject in request.subjects]
        return [
            search(program, subject, answer) if isinstance(answer, tuple) else answer
            for subject, answer in zip(request.subjects, answers, strict=True)
        ]

    return _register(search, fault)


class _WrongSearch:
    """For an operation to build on. Those that have a matcher of their own are spared the fault."""

    def __init__(self, sound: Program, spoil: Callable[[Program, Subject, Spans], Answer]) -> None:
        self.pattern, self._sound, self._spoil = sound.pattern, sound, spoil

    def search(self, subject: str, start: int = 0, **options: Any) -> Outcome:
        spans = self._sound.search(subject, start, **options).spans
        answer = spans and self._spoil(self._sound, Subject(subject, start), match_answer(spans))
        if isinstance(answer, NoResult):
            raise LimitError(answer.detail)
        unset = (None,) * (self.pattern.group_count + 1)
        return Outcome(answer + unset[len(answer) :] if isinstance(answer, tuple) else None)


def _operated(program: Program, request: Request) -> Program:
    return program if request.operation == "search" else for_operation(program, DIALECT, request.operation)


def rejects(is_rejected: Callable[[Node, str], bool]) -> Fault:
    def fault(request: Request, program: Program, answers: list[Answer]) -> list[Answer]:
        nodes = tree.walk(program.pattern.root)
        hit = any(is_rejected(node, request.pattern[slice(*node.span)]) for node in nodes)
        return [NoResult("error")] * len(answers) if hit else answers

    return _register(is_rejected, fault)


def _search(program: Program, subject: Subject) -> Answer:
    return rule_on_subject(program, subject, BUDGET).answer


def _items(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, tree.Sequence) else (node,)


def _holds(node: Node, kind: type[Node]) -> bool:
    return any(isinstance(inner, kind) for inner in tree.walk(node))


def _is_run(node: Node, kind: type[Node]) -> bool:
    return isinstance(node, tree.Repeat) and node.greed is Greed.GREEDY and isinstance(node.body, kind)


def _word(node: Node) -> str:
    letters = [item.spellings[0] for item in _items(node) if isinstance(item, tree.Literal)]
    return "".join(letters) if len(letters) == len(_items(node)) else ""


# Optimisers.


@miscompiles(tree.Sequence)
def overlap_checked_only_in_ascii(node: Any, _text: str) -> Edits:
    for run, after in pairwise(node.items):
        if _is_run(run, tree.OneOf) and isinstance(after, tree.OneOf):
            both = run.body.members & after.members
            if not any(chr(code) in both for code in range(128)):
                yield run, "greed", Greed.POSSESSIVE


@miscompiles(tree.Sequence)
def possessive_before_optional_letter(node: Any, _text: str) -> Edits:
    for run, after in pairwise(node.items):
        is_pair = _is_run(run, tree.Literal) and _is_run(after, tree.Literal)
        if is_pair and after.minimum == 0 and after.body.spellings != run.body.spellings:
            yield run, "greed", Greed.POSSESSIVE


@miscompiles(tree.Sequence, "multiline")
def possessive_before_line_end(node: Any, _text: str) -> Edits:
    for run, after in pairwise(node.items):
        if _is_run(run, tree.OneOf) and isinstance(after, tree.Anchor) and after.place is Place.LINE_END:
            yield run, "greed", Greed.POSSESSIVE


@miscompiles(tree.Alternation)
def trie_prefers_the_longest_word(node: Any, _text: str) -> Edits:
    if len(node.branches) >= 4 and all(map(_word, node.branches)):
        yield node, "branches", tuple(sorted(node.branches, key=lambda branch: -len(_word(branch))))


@miscompiles(tree.Repeat)
def nested_counts_are_multiplied(node: Any, _text: str) -> Edits:
    if isinstance(node.body, tree.Group) and (node.minimum, node.maximum) == (0, None):
        match _items(node.body.body):
            case [tree.Repeat() as inner] if inner.minimum >= 2:
                yield inner, "minimum", 1


@searches
def lookahead_adds_to_minimum_length(program: Program, subject: Subject, spans: Spans) -> Answer:
    first, *rest = _items(program.pattern.root) or [None]
    looks = isinstance(first, tree.Look) and not first.negated and _word(first.body)
    counted_twice = looks and any(isinstance(item, tree.Literal) for item in rest)
    return None if counted_twice and len(subject.text) - subject.start == 1 else spans


@searches
def captured_dot_star_anchors(program: Program, subject: Subject, spans: Spans) -> Answer:
    pattern = program.pattern
    anchored = pattern.text.startswith("(.*)") and _holds(pattern.root, tree.Backreference)
    return None if anchored and "\n" not in subject.text and spans[0][0] > subject.start else spans


# Captures.


@miscompiles(tree.Atomic)
def failed_branch_keeps_capture_in_atomic_group(node: Any, _text: str) -> Edits:
    if isinstance(node.body, tree.Alternation):
        first, second, *rest = node.body.branches
        if len(_items(first)) > 1 and isinstance(capture := _items(first)[0], tree.Capture):
            leak = tree.Look(node.span, tree.Repeat(node.span, capture, 0, 1))
            yield node.body, "branches", (first, tree.Sequence(node.span, (leak, second)), *rest)


@searches
def iteration_clears_inner_capture(program: Program, _subject: Subject, spans: Spans) -> Answer:
    kept = list(spans)
    for node in tree.walk(program.pattern.root) if len(spans) > 2 else ():
        if isinstance(node, tree.Repeat) and isinstance(node.body, tree.Capture):
            number = node.body.number
            outer, inner = (*spans[number : number + 2], None, None)[:2]
            if outer and inner and _holds(node.body.body, tree.Capture) and inner[0] < outer[0]:
                kept[number + 1] = None
    return match_answer(kept)


@searches
def seventeenth_group_is_lost(_program: Program, _subject: Subject, spans: Spans) -> Answer:
    return match_answer(spans[:17])


@miscompiles(tree.Backreference)
def two_digit_reference_is_one_short(node: Any, _text: str) -> Edits:
    if node.groups[0] >= 12:
        yield node, "groups", (node.groups[0] - 1,)


@miscompiles(tree.Look)
def repeat_in_lookahead_captures_lazily(node: Any, _text: str) -> Edits:
    for item in _items(node.body)[-1:]:
        if _is_run(item, tree.Capture) and item.minimum:
            yield item, "greed", Greed.LAZY


# Classes and case.


@miscompiles(tree.OneOf)
def range_across_the_bitmap_loses_u0100(node: Any, text: str) -> Edits:
    if text[:1] == "[" and text[1] != "^" and "-" in text and "\xff" in node.members:
        yield node, "members", node.members - chars("\u0100")


@miscompiles(tree.OneOf)
def negated_class_loses_delete(node: Any, text: str) -> Edits:
    if text.startswith("[^") and not text.isascii():
        yield node, "members", node.members - chars("\x7f")


@miscompiles(tree.OneOf)
def range_stops_at_uffff(node: Any, text: str) -> Edits:
    if text[:1] == "[" and text[1] != "^" and "-" in text and "\\" not in text and "\uffff" in node.members:
        yield node, "members", node.members & between(0, 0xFFFF)


@miscompiles(tree.OneOf)
def wide_class_loses_its_highest_member(node: Any, text: str) -> Edits:
    wide = [char for char in text if char > "\xff"]
    if len(wide) > 8:
        yield node, "members", node.members - chars(max(wide))


@miscompiles(tree.OneOf, "caseless")
def caseless_range_misses_kelvin(node: Any, text: str) -> Edits:
    if "-" in text and text.isascii() and text[1] != "^" and "\\" not in text:
        yield node, "members", node.members - chars("\u212a")


@miscompiles(tree.Repeat, "caseless")
def repeated_letter_has_two_cases(node: Any, _text: str) -> Edits:
    if isinstance(node.body, tree.Literal) and node.greed is Greed.LAZY and len(node.body.spellings) > 2:
        yield node.body, "spellings", node.body.spellings[:2]


@miscompiles(tree.Backreference)
def caseless_reference_compares_equal_lengths(node: Any, _text: str) -> Edits:
    if partners := node.partners:

        def of_equal_length(char: str) -> str:
            return "".join(other for other in partners(char) if len(other.encode()) == len(char.encode()))

        yield node, "partners", of_equal_length


@miscompiles(tree.Backreference)
def caseless_reference_heeds_case(node: Any, _text: str) -> Edits:
    if node.partners:
        yield node, "partners", None


# Counts, lengths and alignment.


@miscompiles(tree.Repeat)
def large_maximum_is_one_over(node: Any, _text: str) -> Edits:
    if node.maximum is not None and node.maximum >= 32 and node.minimum < node.maximum:
        yield node, "maximum", node.maximum + 1


@miscompiles(tree.Repeat)
def count_is_kept_in_a_byte(node: Any, _text: str) -> Edits:
    if node.minimum > 255:
        yield node, "minimum", node.minimum % 256


@miscompiles(tree.Repeat)
def last_lazy_copy_of_a_group_is_lost(node: Any, _text: str) -> Edits:
    is_counted = node.maximum is not None and 2 <= node.minimum < node.maximum
    if is_counted and node.greed is Greed.LAZY and isinstance(node.body, tree.Enclosing):
        yield node, "maximum", node.maximum - 1


@miscompiles(tree.Sequence)
def long_literal_skips_its_33rd_letter(node: Any, _text: str) -> Edits:
    if len(node.items) > 33 and all(isinstance(item, tree.Literal) for item in node.items[:34]):
        yield node, "items", (*node.items[:32], tree.NotNewline(node.span), *node.items[33:])


@searches
def letter_pair_across_64_bytes_is_missed(program: Program, subject: Subject, spans: Spans) -> Answer:
    start = spans[0][0]
    if start < 15 or len(subject.text[:start].encode()) != 63:
        return spans
    pair = [isinstance(item, tree.Literal) for item in _items(program.pattern.root)[:2]]
    return _search(program, Subject(subject.text, start + 1)) if pair == [True, True] else spans


@searches
def match_at_the_end_of_a_block_is_missed(program: Program, subject: Subject, spans: Spans) -> Answer:
    start, end = spans[0]
    is_across = end - start > 1 and len(subject.text[:start].encode()) % 16 == 15
    return _search(program, Subject(subject.text, start + 1)) if is_across else spans


# Start offsets and flags.


@searches
def lookbehind_stops_at_start_offset(program: Program, subject: Subject, spans: Spans) -> Answer:
    text, start = subject
    if start < 2 or not _holds(program.pattern.root, tree.Behind):
        return spans
    return spans if _search(program, Subject(text[start - 1 :], 1)) else None


@searches
def notempty_atstart_forgets_the_offset(program: Program, subject: Subject, spans: Spans) -> Answer:
    is_hit = "notempty_atstart" in program.pattern.flags and subject.start
    return None if is_hit and spans[0] == (len(subject.text),) * 2 else spans


@miscompiles(tree.Anchor, "noteol")
def noteol_governs_backslash_z(node: Any, _text: str) -> Edits:
    if node.place is Place.SUBJECT_END_OR_FINAL_NEWLINE:
        yield node, "place", Place.LAST_LINE_END_OR_FINAL_NEWLINE


@miscompiles(tree.Anchor, "dollar_endonly")
def dollar_endonly_overrides_multiline(node: Any, _text: str) -> Edits:
    if node.place is Place.LINE_END:
        yield node, "place", Place.LAST_LINE_END


@miscompiles(tree.Repeat, "newline_crlf")
def dot_run_stops_at_lone_cr(node: Any, _text: str) -> Edits:
    if _is_run(node, tree.NotNewline):
        yield node, "body", tree.OneOf(node.span, ~chars("\r"))


@miscompiles(tree.Repeat, "ungreedy")
def ungreedy_skips_open_counts(node: Any, text: str) -> Edits:
    if text.endswith(",}"):
        yield node, "greed", Greed.GREEDY


@miscompiles(tree.OneOf, "extended_more")
def extended_more_keeps_tab_in_class(node: Any, text: str) -> Edits:
    if "\t" in text:
        yield node, "members", node.members | chars("\t")


# Control, and rejections.


@miscompiles(tree.Look)
def then_in_assertion_prunes(node: Any, _text: str) -> Edits:
    for inner in tree.walk(node):
        if isinstance(inner, tree.Verb) and inner.control is tree.Control.THEN:
            yield inner, "control", tree.Control.PRUNE


@miscompiles(tree.Repeat)
def repeated_call_is_atomic(node: Any, _text: str) -> Edits:
    if isinstance(node.body, tree.Call):
        yield node, "body", tree.Atomic(node.span, node.body)


@rejects
def range_from_a_leading_bracket_is_rejected(node: Node, text: str) -> bool:
    return isinstance(node, tree.OneOf) and text.startswith("[]-")


@rejects
def condition_in_lookbehind_is_rejected(node: Node, _text: str) -> bool:
    return isinstance(node, tree.Behind) and _holds(node, tree.Conditional)


def _reply(request: Request, faults: list[Fault]) -> object:
    program = compile_or_rule(request, DIALECT)
    if isinstance(program, Ruling):
        return {program.answer.kind: program.answer.detail}
    answers = [_search(program, subject) for subject in request.subjects]
    for fault in faults:
        answers = fault(request, program, answers)
    if NoResult("error") in answers:
        return {"error": "rejected"}
    is_search = request.operation == "search"
    results = [
        Limit(each.detail) if isinstance(each, NoResult) else each if is_search else details_of(each)
        for each in answers
    ]
    return msgspec.to_builtins(reply_with(results, request.operation))


def serve(names: list[str]) -> None:
    """Speaks the protocol, as an engine that has these faults."""
    if unknown := [name for name in names if name not in FAULTS]:
        sys.exit(f"no fault is called {unknown[0]}; they are {', '.join(FAULTS)}")
    greeting = {"protocol": 1, "name": "faulty", "version": "1", "dialect": "pcre2", "offsets": "codepoint"}
    print(json.dumps(greeting | {"operations": sorted(DIALECT.operations)}), flush=True)
    for asked in map(json.loads, sys.stdin.buffer):
        subjects = tuple(Subject(**each) for each in asked["subjects"])
        request = Request(
            asked["pattern"], tuple(asked["flags"]), asked["mode"], subjects, asked.get("operation", "search")
        )
        print(json.dumps(_reply(request, [FAULTS[name] for name in names])), flush=True)


if __name__ == "__main__":
    serve(sys.argv[1:])
