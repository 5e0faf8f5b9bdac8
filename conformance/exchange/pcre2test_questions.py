"""The question that a subject line of pcre2test asks."""

import re

from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.pcre2test_syntax import (
    MODIFIER_OF_FLAG,
    MODIFIER_OF_OPERATION,
    WHITE_SPACE,
    Modifiers,
    split_subject,
    with_modifiers,
)
from regexam.conformance.exchange.pcre2test_transcript import SubjectLine, Test
from regexam.conformance.exchange.source import character_offset, in_mode
from regexam.conformance.questions import Question
from regexam.reference_engine.flags import Mode, Operation

_FLAG_OF_MODIFIER = {modifier: flag for flag, modifier in MODIFIER_OF_FLAG.items()}
# These are read here, or change what is printed or how fast, but not the first answer.
_HARMLESS = re.compile(
    r"utf|hex|subject_literal|offset=\d{1,9}|bsr=unicode|(alt)?global|(all)?aftertext|allcaptures|mark|info"
    r"|(full)?bincode|debug|memory|callout_(info|none)|auto_callout|(no_)?jit\w*(=\d+)?|use_length|getall"
    r"|no_(auto_possess|dotstar_anchor|start_optimize|utf_check)|ovector=\d+|partial_hard"
)
_OCTAL_IS_BYTE_FROM = (10, 45)
_VERB = re.compile(r"\(\*(?:COMMIT|PRUNE|SKIP|THEN)")
_NAMED_VERB = re.compile(r"\(\*[A-Z]*:(?=([^)]+)\))")
_LEADING_UTF = re.compile(r"(?:\(\*[A-Z_]+(?:=\d+)?\))*\(\*UTF\)")
_HEX_PART = re.compile(r"""'([^']*)'|"([^"]*)"|([0-9a-fA-F]{2})|(\S)""")


def question_of(test: Test, line: SubjectLine) -> Question:
    """Raises NotCarriedError if a question cannot say what the line asks."""
    if test.flaw:
        raise NotCarriedError(test.flaw)
    mode: Mode = "text" if "utf" in test.modifiers or _LEADING_UTF.match(test.pattern) else "bytes"
    pattern = in_mode(_unhexed(test.pattern) if "hex" in test.modifiers else test.pattern, mode)
    if "subject_literal" in test.modifiers:
        data, modifier_text = line.text.strip(WHITE_SPACE), ""
    else:
        data, modifier_text = _subject(test, line.text, mode)
    modifiers = with_modifiers(test.modifiers | test.subject_defaults, modifier_text)
    flags, subject = _flags(modifiers), in_mode(data, mode)
    operation = _operation(modifiers, pattern)
    if "no_start_optimize" in modifiers:
        if operation in ("mark", "partial"):
            # Optimisations can change these answers, and the setting means what the modifier does.
            pattern = f"(*NO_START_OPT){pattern}"
        elif _VERB.search(pattern):
            raise NotCarriedError("the modifier no_start_optimize, which changes what a verb does")
    start = character_offset(data, int(modifiers.get("offset", 0)), mode)
    return Question(pattern, flags, mode, subject, start, operation)


def _subject(test: Test, line: str, mode: Mode) -> tuple[str, str]:
    r"""In a UTF subject, \303 was a character until 10.44 and has been a byte since."""
    as_characters, as_bytes = (split_subject(line, mode, octal_is_byte) for octal_is_byte in (False, True))
    if test.release or as_characters == as_bytes:
        return as_bytes if test.release >= _OCTAL_IS_BYTE_FROM else as_characters
    try:
        in_mode(as_bytes[0], mode)
    except NotCarriedError:
        return as_characters
    raise NotCarriedError("octal escapes that releases of pcre2test read differently; run it without -q")


def verb_names(pattern: str) -> list[str]:
    """All that may be the name of a verb."""
    return _NAMED_VERB.findall(pattern)


def _operation(modifiers: Modifiers, pattern: str) -> Operation:
    if "partial_hard" in modifiers and not modifiers.keys().isdisjoint(("global", "altglobal")):
        raise NotCarriedError("a global search with partial matching")
    if "altglobal" in modifiers:
        # Its later searches are of a shortened subject.
        return "search"
    asked = next((each for each, name in MODIFIER_OF_OPERATION.items() if name in modifiers), None)
    # A file may turn marks on for all its tests. One that has none stays a search, which any engine can do.
    return "search" if asked is None or (asked == "mark" and not verb_names(pattern)) else asked


def _unhexed(pattern: str) -> str:
    parts = _HEX_PART.findall(pattern)
    if any(stray for *_, stray in parts):
        raise NotCarriedError("a hex pattern that is not pairs of digits")
    return "".join(chr(int(pair, 16)) if pair else single + double for single, double, pair, _ in parts)


def _flags(modifiers: Modifiers) -> tuple[str, ...]:
    flags = []
    for name, value in modifiers.items():
        modifier = f"{name}={value}" if value else name
        if modifier in _FLAG_OF_MODIFIER:
            flags.append(_FLAG_OF_MODIFIER[modifier])
        elif not _HARMLESS.fullmatch(modifier):
            raise NotCarriedError(f"the modifier {modifier if name == 'newline' else name}")
    return tuple(sorted(flags))
