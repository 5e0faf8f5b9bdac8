"""Reads pcre2test's output as cases. It shows a group's text and not its offset."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from regexam.conformance.cases.model import Case, Check, Expectation, Group
from regexam.conformance.exchange.pcre2test_syntax import (
    MODIFIER_OF_FLAG,
    WHITE_SPACE,
    Modifiers,
    printed,
    split_subject,
    with_modifiers,
)
from regexam.conformance.exchange.pcre2test_transcript import SubjectLine, Test, tests_in
from regexam.conformance.exchange.source import Source, character_offset, in_mode
from regexam.conformance.exchange.tally import NotCarriedError
from regexam.conformance.questions import Subject
from regexam.reference_engine.flags import Mode

SIGNATURE = re.compile(r"^(?: 0: |No match|Failed: error \d)", re.MULTILINE)

_FLAG_OF_MODIFIER = {modifier: flag for flag, modifier in MODIFIER_OF_FLAG.items()}
# These are read here, or change what is printed or how fast, but not the first answer.
_HARMLESS = re.compile(
    r"utf|hex|subject_literal|offset=\d{1,9}|bsr=unicode|(alt)?global|(all)?aftertext|allcaptures|mark|info"
    r"|(full)?bincode|debug|memory|callout_(info|none)|auto_callout|(no_)?jit\w*(=\d+)?|use_length|getall"
    r"|no_(auto_possess|dotstar_anchor|start_optimize|utf_check)|ovector=\d+"
)
_VERB = re.compile(r"\(\*(?:COMMIT|PRUNE|SKIP|THEN)")
_LEADING_UTF = re.compile(r"(?:\(\*[A-Z_]+(?:=\d+)?\))*\(\*UTF\)")
_GROUP_LINE = re.compile(r" ?(\d{1,9})([:+]) ?(.*)", re.DOTALL)
_HEX_PART = re.compile(r"""'([^']*)'|"([^"]*)"|([0-9a-fA-F]{2})|(\S)""")


def read(source: Source) -> Iterator[Case]:
    for test in tests_in(source):
        mode: Mode = "text" if "utf" in test.modifiers or _LEADING_UTF.match(test.pattern) else "bytes"
        checks: dict[tuple[str, ...], list[Check]] = defaultdict(list)
        pattern = ""
        for line in test.subjects or [SubjectLine(test.number, "")]:
            place = source.place(line.number)
            with source.tally.attempt(place):
                pattern = pattern or in_mode(
                    _unhexed(test.pattern) if "hex" in test.modifiers else test.pattern, mode
                )
                flags, check = _check(test, pattern, line, mode)
                checks[flags].append(check)
                for loss in _losses(line.output):
                    source.tally.weakened[loss].append(place)
        for flags, alike in checks.items():
            yield Case(
                id=source.case_id(test.number), pattern=pattern, flags=flags, mode=mode, checks=tuple(alike)
            )


def _unhexed(pattern: str) -> str:
    parts = _HEX_PART.findall(pattern)
    if any(stray for *_, stray in parts):
        raise NotCarriedError("a hex pattern that is not pairs of digits")
    return "".join(chr(int(pair, 16)) if pair else single + double for single, double, pair, _ in parts)


def _check(test: Test, pattern: str, line: SubjectLine, mode: Mode) -> tuple[tuple[str, ...], Check]:
    if test.refusal and not test.refusal.startswith("Failed: "):
        raise NotCarriedError("a pattern line that pcre2test refused")
    if not (test.refusal or test.subjects):
        raise NotCarriedError("a pattern with no subject")
    if "no_start_optimize" in test.modifiers and _VERB.search(pattern):
        raise NotCarriedError("the modifier no_start_optimize, which changes what a verb does")
    if "subject_literal" in test.modifiers:
        data, modifier_text = line.text.strip(WHITE_SPACE), ""
    else:
        data, modifier_text = split_subject(line.text, mode)
    modifiers = with_modifiers(test.modifiers | test.subject_defaults, modifier_text)
    flags = _flags(modifiers)
    subject = Subject(in_mode(data, mode), character_offset(data, int(modifiers.get("offset", 0)), mode))
    return flags, Check(subject, "error" if test.refusal else _expectation(line.output, subject.text, mode))


def _flags(modifiers: Modifiers) -> tuple[str, ...]:
    flags = []
    for name, value in modifiers.items():
        modifier = f"{name}={value}" if value else name
        if modifier in _FLAG_OF_MODIFIER:
            flags.append(_FLAG_OF_MODIFIER[modifier])
        elif not _HARMLESS.fullmatch(modifier):
            raise NotCarriedError(f"the modifier {modifier if name == 'newline' else name}")
    return tuple(sorted(flags))


def _expectation(output: list[str], subject: str, mode: Mode) -> Expectation:
    if not output:
        raise NotCarriedError("a subject with no answer after it")
    if output[0].startswith("No match"):
        return None
    if not output[0].startswith(" 0:") or any(line.startswith("Start of matched") for line in output):
        raise NotCarriedError("an answer that is neither a match nor 'No match'")
    shown = _ShownSubject(subject, mode)
    groups: list[Group] = []
    previous = ""
    for number, sign, text in (found.groups() for found in map(_GROUP_LINE.match, output) if found):
        if sign == "+" and int(number) == len(groups) - 1 and groups[-1] is not None:
            groups[-1] = shown.group_before(previous, text)
        elif sign == ":" and int(number) == len(groups):
            groups.append(None if text == "<unset>" and groups else shown.group(text))
            previous = text
        elif sign == ":":
            break
    while groups[-1] is None:
        groups.pop()
    return tuple(groups)


def _losses(output: list[str]) -> Iterator[str]:
    if sum(line.startswith(" 0:") for line in output) > 1:
        yield "only the first match of a global search is compared"
    if any(line.startswith(("MK: ", "No match, mark")) for line in output):
        yield "the name of a mark is not compared"


class _ShownSubject:
    """A backslash is printed as itself, so a group is looked for in the printed subject, not decoded."""

    def __init__(self, subject: str, mode: Mode) -> None:
        pieces = [printed(char, mode) for char in subject]
        self._subject = subject
        self._shown = "".join(pieces)
        self._offsets = {at: offset for offset, at in enumerate(accumulate(map(len, pieces), initial=0))}

    def group(self, text: str) -> Group:
        at = self._shown.find(text)
        while at >= 0 and not (at in self._offsets and at + len(text) in self._offsets):
            at = self._shown.find(text, at + 1)
        start, end = self._span(at, text)
        return self._subject[start:end]

    def group_before(self, text: str, rest: str) -> Group:
        return self._span(
            len(self._shown) - len(text + rest) if self._shown.endswith(text + rest) else -1, text
        )

    def _span(self, at: int, text: str) -> tuple[int, int]:
        if at not in self._offsets or at + len(text) not in self._offsets:
            raise NotCarriedError("a group whose printed text is not whole characters of the subject")
        return self._offsets[at], self._offsets[at + len(text)]
