"""Ways to make a question simpler in its subject, offset, flags and mode, alone or with its pattern."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product, takewhile

from regexam.conformance.questions import Answer, Question, Subject, details_of
from regexam.fuzz.grammar.alphabets import askable_part
from regexam.fuzz.triage.divergence import text_size
from regexam.fuzz.triage.pattern_edits import runs, spelling
from regexam.fuzz.triage.splicing import Editor, Splice, spliced
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.tree import Greed, Group, Literal, OneOf, Pattern, Repeat, Span, walk

# One of each kind of character, simplest first: ASCII, Latin-1, two, three and four bytes of UTF-8.
_CHARACTERS = "abcAB0 \n\r_-\u00e9\u0100\u0301\u4e00\U0001f600"
_SETTING = re.compile(r"\(\?[-^a-zA-Z]+\)|\(\*[A-Z_]+\)")
_SCOPED_SETTING = re.compile(r"\(\?[-^a-zA-Z]+:")
_PLAIN_GROUP = re.compile(r"(?<!\\)\((?![?*])")
_MOST_NEARBY = 28
_RETRIES = (("notempty_atstart",), ("anchored", "notempty_atstart"))


def shorten_subject(question: Question) -> Iterator[Question]:
    subject, start = question.subject, question.start
    yield question._replace(start=0)
    yield question._replace(subject=subject[start:], start=0)
    for first, last in runs(len(subject)):
        shorter = _without(Subject(subject, start), first, last)
        yield question._replace(subject=shorter.text, start=shorter.start)
    yield question._replace(start=max(start - 1, 0))


def _without(subject: Subject, first: int, last: int) -> Subject:
    text, start = subject
    return Subject(text[:first] + text[last:], start - max(min(last, start) - first, 0))


def as_searches(
    question: Question, wanted: Answer, actual: Answer, flags: frozenset[str]
) -> Iterator[Question]:
    """The searches behind another operation. Of a series, those that follow the last match that is right."""
    if question.operation == "search":
        return
    search = question._replace(operation="search")
    yield search
    pairs = zip(details_of(wanted).matches, details_of(actual).matches, strict=False)
    right = [ours for ours, _ in takewhile(lambda pair: pair[0] == pair[1], pairs)]
    if question.operation == "all" and right and (last := right[-1][0]):
        yield search._replace(start=last[1])
        if last[0] == last[1]:
            yield search._replace(start=min(last[1] + 1, len(question.subject)))
            for retry in filter(flags.issuperset, _RETRIES):
                yield search._replace(start=last[1], flags=tuple(sorted({*question.flags, *retry})))


def drop_flags(question: Question) -> Iterator[Question]:
    flags = question.flags
    for first, last in runs(len(flags)):
        yield question._replace(flags=flags[:first] + flags[last:])
    yield question._replace(mode="text")


def settings_to_flags(question: Question, parsed: Pattern, flags: frozenset[str]) -> Iterator[Question]:
    """Tries each flag in the place of a setting, so that (?i) and `caseless` meet."""
    text = parsed.text
    removals = [[Splice(*setting.span())] for setting in _SETTING.finditer(text)]
    for node in walk(parsed.root):
        if isinstance(node, Group) and (opening := _SCOPED_SETTING.match(text, node.span[0])):
            removals.append([Splice(*opening.span()), Splice(node.span[1] - 1, node.span[1])])
            removals.append([Splice(*opening.span(), "(")])
    for removal in removals:
        shorter = question._replace(pattern=spliced(text, *removal))
        yield shorter
        for flag in sorted(flags.difference(question.flags)):
            yield shorter._replace(flags=tuple(sorted((*question.flags, flag))))


def flags_to_syntax(question: Question, parsed: Pattern) -> Iterator[Question]:
    """Tries an anchor, the opposite greed, or groups that do not capture, in the place of each flag."""
    text = parsed.text
    opposites = [
        Splice(end - 1, end)
        if end - node.body.span[1] > 1 and text[end - 1] == "?"
        else Splice(end, end, "?")
        for node in walk(parsed.root)
        if isinstance(node, Repeat) and node.greed is not Greed.POSSESSIVE and (end := node.span[1])
    ]
    stand_ins = spliced(text, *opposites), f"{text}$", f"^{text}", f"({text})$", _PLAIN_GROUP.sub("(?:", text)
    for flag, pattern in product(question.flags, stand_ins):
        yield question._replace(pattern=pattern, flags=tuple(kept for kept in question.flags if kept != flag))


def simplify_subject(question: Question) -> Iterator[Question]:
    subject = question.subject
    characters = [char for char in _CHARACTERS if question.mode == "text" or char <= "\xff"]
    for old, new in product(dict.fromkeys(subject), characters):
        yield question._replace(subject=subject.replace(old, new))
    for position, new in product(range(len(subject)), "ab"):
        yield question._replace(subject=spliced(subject, Splice(position, position + 1, new)))


def rename_characters(question: Question, parsed: Pattern) -> Iterator[Question]:
    """Drops a character, or swaps it for a simpler one, in the pattern and the subject together."""
    editor = Editor(parsed)
    places = {node.span: node.spellings[0] for node in editor.nodes if isinstance(node, Literal)}
    for node in editor.nodes:
        if isinstance(node, OneOf):
            places |= {
                (start, end): parsed.text[start] for start, end in node.member_spans if end == start + 1
            }
    # Half of a surrogate pair can be no character of a subject.
    places = {span: char for span, char in places.items() if askable_part(char, "text")}
    characters = [char for char in _CHARACTERS if question.mode == "text" or char <= "\xff"]
    for old in dict.fromkeys(places.values()):
        pattern = spliced(parsed.text, *(Splice(*span) for span, char in places.items() if char == old))
        start = len(question.subject[: question.start].replace(old, ""))
        yield question._replace(pattern=pattern, subject=question.subject.replace(old, ""), start=start)
    for old, new in product(dict.fromkeys(places.values()), characters):
        swap = {old: new, new: old}
        if old.isascii() and old.isalpha() and new.isascii() and new.isalpha():
            swap = {old.swapcase(): new.swapcase(), new.swapcase(): old.swapcase(), **swap}
        for names in ({old: new}, swap):
            splices = [Splice(*span, spelling(names[char])) for span, char in places.items() if char in names]
            subject = question.subject.translate(str.maketrans(names))
            yield question._replace(pattern=spliced(parsed.text, *splices), subject=subject)
    for name, letter in product(parsed.names, "ab"):
        yield question._replace(pattern=re.sub(rf"(?<![\w\\]){re.escape(name)}\b", letter, parsed.text))


def plain_match(question: Question, wanted: Answer) -> Iterator[Question]:
    """Letters in the place of the pattern and the subject, with the match as many bytes in as it was."""
    start, end = whole_match(wanted) or (0, 0)
    lead = width(question.subject[:start], question.mode)
    for length in (1, 2, end - start) if lead > 2 else ():
        yield question._replace(pattern="a" * length, subject="b" * lead + "a" * length, start=0)


def whole_match(answer: Answer) -> Span | None:
    return answer[0] if isinstance(answer, tuple) else None


def width(text: str, mode: Mode) -> int:
    return len(text.encode("utf-8", "replace") if mode == "text" else text)


def subject_pieces(question: Question) -> tuple[Subject, ...]:
    """In the place of nearby subjects for a long one, which may be long only because its pattern is."""
    text = question.subject
    ends = (piece for length in (2, 3, 4) for piece in (text[-length:], text[:length]))
    pieces = dict.fromkeys((*list(dict.fromkeys(text[::-1]))[:8], *ends))
    return tuple(Subject(piece, min(question.start, len(piece))) for piece in pieces)


def nearby_subjects(question: Question) -> tuple[Subject, ...]:
    """Subjects to try with a changed pattern, which may need a changed subject. The smallest come first."""
    return _near(Subject(question.subject, question.start))


@lru_cache(maxsize=256)
def _near(own: Subject) -> tuple[Subject, ...]:
    text, start = own
    letters = list(dict.fromkeys(text + "ab"))[:3]
    nearby = [own]
    for first, length in product(range(len(text)), (1, 2)):
        nearby.append(_without(own, first, first + length))
    nearby += (Subject(text.replace(old, new), start) for old, new in product(letters, "ab"))
    nearby += (Subject("".join(word)) for length in range(4) for word in product(letters, repeat=length))
    kept = list(dict.fromkeys(nearby))[:_MOST_NEARBY]
    return tuple(sorted(kept, key=lambda subject: (text_size(subject.text), subject.start)))
