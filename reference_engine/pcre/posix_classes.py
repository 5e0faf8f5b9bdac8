"""[:name:], [.x.] and [=x=] in a class (gregex/posix-classes, pcre2/classes.posix-syntax)."""

from string import ascii_letters, ascii_lowercase, ascii_uppercase, digits, punctuation

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.pcre.sets import posix_class
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.pcre.unicode_properties import is_property_name, named_property
from regexam.reference_engine.unicode import loose

_LETTERS = frozenset(ascii_letters)
_IN_ELEMENTS = frozenset(ascii_letters + digits + "_-")
_LIKELY_LENGTHS = range(3, 15)
_MOST_MARKS_IN_A_NAME = 2


def read_posix_class(state: ParseState) -> CharSet | None:
    """After a [, reads the rest of [:name:] if that is what stands there."""
    start, end = state.position, posix_name_end(state)
    if end is None and (end := _guessed_end(state)) is None:
        return None
    name = state.text[start + 1 : end]
    # gregex/posix-classes.collating-rejected
    if not state.sees(":"):
        is_likely = _IN_ELEMENTS.issuperset(name) or (len(name) == 1 and name.isascii())
        if not state.dialect.on("collating-syntax-is-error") or _is_passed_over(state, is_likely):
            return None
        state.note("collating-element" if state.sees(".") else "equivalence-class", start - 1)
        state.fail("bad-collating-element", "POSIX collating elements are not supported", start - 1)
    # gregex/posix-classes.known-names, gregex/posix-classes.negated-name
    bare = name.removeprefix("^")
    if bare in ascii.CLASSES or (is_property_name(name) and _takes_properties(state)):
        state.position = end + 2
        state.note("posix-class", start - 1)
        # python/classes.posix: a name is as loose as a property's.
        if (known := loose(bare)) in ascii.CLASSES:
            return posix_class(state, known, negated=bare != name)
        return named_property(state, name, start)
    if _takes_properties(state) or _is_passed_over(state, _is_likely_name(bare)):
        return None
    point = state.doubt("posix-guess") if bare.strip(ascii_lowercase) else None
    state.fail("unknown-posix-class", f"unknown POSIX class {name!r}", start + 1, point)


def _takes_properties(state: ParseState) -> bool:
    """python/classes.posix"""
    return state.dialect.on("posix-classes-take-properties")


def _guessed_end(state: ParseState) -> int | None:
    """Where misspellings are passed over, a likely name may hold even a bracket."""
    mark = state.peek()
    if mark not in (":", ".", "="):
        return None
    end = state.text.find(mark + "]", state.position + 1, state.position + _LIKELY_LENGTHS.stop + len(":^]"))
    return end if end > 0 and state.dialect.on("posix-classes") and _guesses(state) else None


def _guesses(state: ParseState) -> bool:
    return state.dialect.on("misspelt-posix-classes-are-members")


def _is_passed_over(state: ParseState, is_likely: bool) -> bool:
    """perl/classes.posix-syntax"""
    if is_likely or not _guesses(state):
        return False
    if not state.sees((":<:]", ":>:]")):
        state.leave_open_if_doubted("posix-guess")
    return True


def _is_likely_name(name: str) -> bool:
    is_plain = set(name).isdisjoint(ascii_uppercase + " \t")
    return (
        is_plain
        and len(name) in _LIKELY_LENGTHS
        and sum(char in punctuation for char in name) <= _MOST_MARKS_IN_A_NAME
    )


def posix_name_end(state: ParseState) -> int | None:
    """After a [, where the closing :] (or .] or =]) stands, if this is POSIX syntax."""
    mark, text = state.peek(), state.text
    if mark not in (":", ".", "=") or not state.dialect.on("posix-classes"):
        return None
    index = state.position + 1
    if state.dialect.on("posix-names-are-letters"):
        index += text.startswith("^", index)
        while text[index : index + 1] in _LETTERS:
            index += 1
        return index if text.startswith(mark + "]", index) else None
    while index < len(text) and not text.startswith(("]", "[" + mark), index):
        if text.startswith(mark + "]", index):
            return index
        index += 2 if text.startswith(("\\]", "\\\\"), index) else 1
    return None
