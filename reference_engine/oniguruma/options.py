"""Option letters: section 7 and appendix A-1."""

from regexam.reference_engine.oniguruma.nodes import LONGEST, LONGEST_IN_UTF8
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.tree import Group, Node, Repeat

# For each letter, the first row whose rule is on, or that has none, gives its option.
_LETTERS: dict[str, tuple[tuple[str, str], ...]] = {
    "i": (("", "caseless"),),
    "x": (("", "extended"),),
    # oniguruma/extended-groups.option-m, oniguruma/syntax-options.perl-m, oniguruma/syntax-options.perl-s
    "m": (("option-m-is-multiline", "multiline"), ("", "dotall")),
    "s": (("option-s", "dotall"),),
    "W": (("ascii-options", "ascii_word"),),
    "D": (("ascii-options", "ascii_digit"),),
    "S": (("ascii-options", "ascii_space"),),
    "P": (("ascii-options", "ascii_posix"),),
}
# oniguruma-later/whole-options.whole-no-capture, oniguruma-later/whole-options.whole-ascii-folding,
# oniguruma-later/whole-options.whole-longest
_WHOLE = {"C": "no_auto_capture", "I": "ascii_case", "L": LONGEST}
# The character-set options: each replaces the others, and none can be turned off.
_CHARACTER_SETS = {"a": {"ascii_brackets"}, "d": set(), "u": {"unicode_shorthands"}}


def parse_options(reader: Reader) -> frozenset[str]:
    """Applies the letters up to a colon or a closing bracket, and returns the whole options among them."""
    options = set(reader.options)
    whole: set[str] = set()
    turning_on = True
    while not reader.sees((":", ")")):
        letter = reader.next()
        if not letter:
            reader.fail("unclosed-group", "group is not closed")
        if letter == "-":
            turning_on = False
        elif letter in _WHOLE and turning_on and reader.dialect.on("whole-options"):
            whole.add(_WHOLE[letter])
        else:
            _apply(reader, letter, turning_on, options)
    reader.options = frozenset(options | whole)
    check_capture_options(reader)
    return frozenset(whole)


def _apply(reader: Reader, letter: str, turning_on: bool, options: set[str]) -> None:
    on = reader.dialect.on
    if option := next((option for rule, option in _LETTERS.get(letter, ()) if not rule or on(rule)), None):
        (options.add if turning_on else options.discard)(option)
    elif turning_on and letter in _CHARACTER_SETS and on("character-set-options"):
        options.difference_update(*_CHARACTER_SETS.values())
        options.update(_CHARACTER_SETS[letter])
    # oniguruma/extended-groups.option-y, oniguruma/extended-groups.option-y-needs-unicode
    elif turning_on and letter == "y" and reader.is_unicode and on("segment-options"):
        if reader.take("{w}"):
            options.add("word_segments")
        else:
            reader.expect("{g}", "bad-options", "option y needs {g} or {w}")
            options.discard("word_segments")
    else:
        reader.fail("unknown-option", f"unknown option {letter!r}", reader.position - 1)


def is_multiline(reader: Reader) -> bool:
    """A-1: only where (?m) is about lines can ^ and $ be about anything else."""
    return "multiline" in reader.options or reader.dialect.on("anchors-are-always-multiline")


def check_capture_options(reader: Reader) -> None:
    if "capture_group" in reader.options and "no_auto_capture" in reader.options:
        reader.fail("bad-options", "plain groups cannot be made both to capture and not to capture")


def whole_options(reader: Reader, root: Node) -> frozenset[str]:
    """Those of (?CIL), which must be set once, where they cover the entire pattern."""
    if not reader.whole_options:
        return frozenset()
    (group, options), *others = reader.whole_options
    node = root
    while node is not group and _is_mere_wrapping(reader, node):
        (node,) = node.children()
    # oniguruma-later/whole-options.whole-placement
    if node is not group or others:
        reader.fail(
            "misplaced-options",
            "options C, I and L must cover the whole pattern",
            reader.whole_options[-1][0].span[0],
        )
    return options | {LONGEST_IN_UTF8} if LONGEST in options and reader.is_unicode else options


def _is_mere_wrapping(reader: Reader, node: Node) -> bool:
    if isinstance(node, Repeat):
        return node.minimum == node.maximum == 1
    # An isolated option is not: it closes before its body begins.
    return isinstance(node, Group) and ":" in reader.text[node.span[0] : node.body.span[0]].partition(")")[0]
