"""Group names, back references (section 8), calls (section 9) and tests of a group (section 7)."""

from typing import NamedTuple

from regexam.reference_engine.oniguruma.character_types import is_word_character
from regexam.reference_engine.oniguruma.nodes import Recall, SetAtLevel
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Call, GroupIsSet, Node

_CLOSERS = {"<": ">", "'": "'"}
_MAX_NUMBER = 2**31 - 1


class _Target(NamedTuple):
    """A name or a number as written, and a recursion level."""

    group: str
    level: int | None


def _delimited(reader: Reader) -> str:
    start = reader.position
    text = reader.take_until(_CLOSERS[reader.next()], "malformed-name", "group name is not closed")
    if not text:
        reader.fail("malformed-name", "group name is empty", start)
    if ")" in text[1:]:
        reader.fail("malformed-name", "group name is not closed", start)
    return text


def _is_number(text: str) -> bool:
    digits = text[1:] if text.startswith(("+", "-")) else text
    return bool(digits) and DIGITS.issuperset(digits)


def _is_name(reader: Reader, text: str) -> bool:
    """Whether every character suits a name."""
    return all(is_word_character(reader, char) for char in text) or not reader.dialect.on("names-are-words")


def _is_leading_digit(reader: Reader, char: str) -> bool:
    """ruby/differences.wide-digit-names"""
    if char.isascii() or not reader.is_unicode:
        return char in DIGITS
    return reader.unicode.category_of(char) == "Nd" and not reader.dialect.on(
        "names-may-start-with-wide-digit"
    )


def parse_group_name(reader: Reader) -> str:
    """oniguruma/extended-groups.name-characters"""
    start = reader.position
    name = _delimited(reader)
    # Whatever section 7 says, a definition has only its first character checked.
    if _is_leading_digit(reader, name[0]) or name[0] == "-" or not _is_name(reader, name[0]):
        reader.fail("malformed-name", f"a group name cannot begin with {name[0]!r}", start + 1)
    return name


def _split_level(text: str) -> _Target:
    """oniguruma/backreferences.name-plus-level, oniguruma/backreferences.number-minus-level"""
    for index in range(1, len(text)):
        if text[index] in "+-":
            if not _is_number(text[index:]):
                break
            level = decimal(text[index + 1 :])
            return _Target(text[:index], -level if text[index] == "-" else level)
    return _Target(text, None)


def _numbered(reader: Reader, text: str, start: int) -> int:
    """A signed number counts opening brackets from here."""
    number = decimal(text.lstrip("+-"))
    # oniguruma/backreferences.angle-backward, oniguruma/backreferences.angle-forward
    if text[0] in "+-":
        opened = len(reader.captures)
        if number == 0 or (text[0] == "-" and number > opened):
            reader.fail("missing-group", f"there is no group {text}", start)
        number = opened + number if text[0] == "+" else opened + 1 - number
    return number


def _note_use_of_number(reader: Reader, start: int) -> None:
    if reader.first_use_of_number is None:
        reader.first_use_of_number = start


def _groups(reader: Reader, target: _Target, start: int) -> tuple[int, ...]:
    """Unlike a number, a name must be defined first, and later groups of that name do not count."""
    if target.level is not None:
        reader.note("recursion-level", start)
    if target.level is not None and abs(target.level) > _MAX_NUMBER:
        reader.fail("malformed-reference", "recursion level is too large", start)
    if _is_number(target.group):
        if target.group[0] == "+" and not reader.dialect.on("forward-relative-references"):
            reader.fail("missing-construct", "a back reference cannot count forwards", start)
        _note_use_of_number(reader, start)
        return (_numbered(reader, target.group, start),)
    # oniguruma-later/groups.forward-name
    if target.group not in reader.names or not _is_name(reader, target.group):
        reader.fail("missing-group", f"no group named {target.group!r} has been defined", start)
    return reader.names[target.group]


def back_reference(reader: Reader, start: int, digits: str | None = None) -> Recall:
    r"""\n if its `digits` are given, or else \k, whose opening delimiter comes next."""
    target = _split_level(digits or _delimited(reader))
    reader.note("back-reference", start)
    # The last group of a name is tried first.
    # oniguruma/backreferences.shared-name
    groups = _groups(reader, target, start)[::-1]
    same_length = reader.folds_unicode and reader.dialect.on("caseless-reference-keeps-byte-length")
    node = Recall(reader.span_from(start), groups, reader.case_partners, target.level, same_length)
    reader.references.append(node)
    return node


def parse_call(reader: Reader, start: int) -> Call:
    # oniguruma/subexp-calls.angle-number, oniguruma/subexp-calls.angle-name,
    # oniguruma/subexp-calls.number-forbidden
    text = _delimited(reader)
    reader.note("call", start)
    is_number = _is_number(text)
    node = Call(reader.span_from(start), _numbered(reader, text, start) if is_number else 0)
    if is_number and (node.group or not reader.dialect.on("whole-pattern-call-beside-names")):
        _note_use_of_number(reader, start)
    reader.calls.append((node, None if is_number else text))
    return node


def parse_group_test(reader: Reader) -> Node | None:
    """Reads a condition and its closing bracket, if it names a group. A bare name is a pattern."""
    start = reader.position
    if reader.sees(("<", "'")):
        code = "angled-condition" if reader.sees("<") else "quoted-condition"
        target = _split_level(_delimited(reader))
    else:
        code = "relative-condition" if reader.sees(("+", "-")) else "numbered-condition"
        target = _split_level(reader.take_run(DIGITS | {"+", "-"}))
        is_signed_zero = target.group.rstrip("0") in ("+", "-")
        if not (_is_number(target.group) and reader.sees(")")) or is_signed_zero:
            reader.position = start
            return None
    reader.note(code, start)
    span = reader.span_from(start)
    reader.expect(")", "bad-condition", "condition is not closed")
    groups = _groups(reader, target, start)
    # oniguruma-later/groups.condition-shared-name
    if len(groups) > 1 and not reader.dialect.on("condition-tests-every-group-of-a-name"):
        groups = groups[:1]
    node = GroupIsSet(span, groups) if target.level is None else SetAtLevel(span, groups, target.level)
    reader.references.append(node)
    return node
