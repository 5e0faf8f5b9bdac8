"""The finer codes that a construct's text shows. A parser notes only the general one."""

from collections.abc import Callable, Iterable, Iterator
from string import ascii_letters, ascii_lowercase, ascii_uppercase, punctuation

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.features.escapes import APART_IN_CLASS, LETTER_WORDS, MARK_WORDS
from regexam.reference_engine.features.groups import LEADING_SETTINGS, OPTION_LETTERS
from regexam.reference_engine.features.property_names import property_codes
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, decimal, hexadecimal

# Takes the construct's text, and the characters before it and after it (at most two of each).
_Refiner = Callable[[str, str, str], Iterable[str]]

_ODD_LITERALS = {
    "{": "literal-open-brace",
    "}": "literal-close-brace",
    "]": "literal-close-bracket",
    **dict.fromkeys("^$*+?()|", "literal-operator"),
}
_ODD_MEMBERS = {"]": "close-bracket-first", "[": "open-bracket-in-class", "\\": "backslash-in-class"}
_SIGNS = {"*": "star", "+": "plus", "?": "question-mark"}
# By the number that it must exceed, a bound's code.
_LARGE_BOUNDS = {1: "counted-bound", **{size: f"bound-above-{size}" for size in (8, 255, 1000, 65535)}}
_LONGEST_PLAIN_NAME = 32
_REFERENCE_OPENERS = {
    "\\g{": "braced-g-reference",
    "\\g<": "angled-g-reference",
    "\\g": "bare-g-reference",
    "\\k<": "angled-k-reference",
    "\\k'": "quoted-k-reference",
    "\\k{": "braced-k-reference",
    # With ignored text before the bracket.
    "\\k": "angled-k-reference",
    "(?P=": "p-reference",
}
_CALL_OPENERS = {
    "\\g<": "angled-g-call",
    "\\g'": "quoted-g-call",
    "(?&": "ampersand-call",
    "(?P>": "p-call",
    "(?P&": "p-call",
    "(?R": "r-call",
    "(?": "numbered-call",
}
_NAME_OPENERS = {"(?<": "angled-named-group", "(?'": "quoted-named-group", "(?P<": "p-named-group"}
_VERBS = {
    "": "verb-mark",
    **{
        name: f"verb-{ascii.lower(name)}"
        for name in ("ACCEPT", "FAIL", "F", "COMMIT", "PRUNE", "SKIP", "THEN", "MARK")
    },
}


def _opened(spelt: str, openers: dict[str, str]) -> tuple[str, str]:
    """The code of the first opener that fits, and the text after it."""
    return next((code, spelt[len(opener) :]) for opener, code in openers.items() if spelt.startswith(opener))


def _character(char: str) -> Iterator[str]:
    if char == "\0":
        yield "nul-literal"
    elif not char.isascii():
        yield "astral-literal" if char > "\uffff" else "non-ascii-literal"


def _literal(char: str, before: str, after: str) -> Iterable[str]:
    return (_ODD_LITERALS[char],) if char in _ODD_LITERALS else _character(char)


def _class_literal(char: str, before: str, after: str) -> Iterator[str]:
    yield from _character(char)
    if char in _ODD_MEMBERS:
        yield _ODD_MEMBERS[char]
    elif char == "-":
        is_at_edge = before.endswith(("[", "[^")) or after.startswith("]")
        yield "hyphen-at-class-edge" if is_at_edge else "hyphen-inside-class"
        if before.endswith("-") or after.startswith("-"):
            yield "double-hyphen-in-class"
    elif char in punctuation and after.startswith(char):
        yield "double-ampersand-in-class" if char == "&" else "doubled-punctuation-in-class"


def _quoted_literal(char: str, before: str, after: str) -> Iterable[str]:
    return _character(char)


def _posix_class(spelt: str, before: str, after: str) -> Iterator[str]:
    name = spelt[2:-2].removeprefix("^")
    yield f"posix-class-{name}" if name in ascii.CLASSES else "posix-class-property"
    if spelt.startswith("[:^"):
        yield "negated-posix-class"


def _escape(spelt: str, before: str, after: str) -> Iterator[str]:
    char = spelt[1:2]
    if char in LETTER_WORDS:
        # Where \N has a name it is another construct, and engines have either without the other.
        if not spelt.startswith("\\N{"):
            yield f"escape-{LETTER_WORDS[char]}"
        yield from _argument(char, spelt[2:])
    elif char in MARK_WORDS:
        yield f"escape-{MARK_WORDS[char]}"
    elif not char.isascii():
        yield "escaped-non-ascii"
    elif char and char not in DIGITS:
        is_mark = char in punctuation
        is_special = char in "\\^$.|?*+()[]{}"
        yield (
            "escaped-metacharacter"
            if is_special
            else "escaped-punctuation"
            if is_mark
            else "escaped-white-space"
        )


def _escape_in_class(spelt: str, before: str, after: str) -> Iterator[str]:
    char = spelt[1:]
    if len(char) == 1 and char in APART_IN_CLASS:
        yield f"class-escape-{LETTER_WORDS[char]}"
        return
    yield from _escape(spelt, before, after)
    if len(char) == 1 and char in "dswhvDSWHV":
        yield "negated-type-in-class" if char in ascii_uppercase else "type-in-class"
    elif spelt.startswith(("\\p", "\\P")) and spelt[2:]:
        yield "property-in-class"


def _argument(letter: str, text: str) -> Iterator[str]:
    """What follows an escaped letter as part of the escape."""
    if letter in "xuoN" and text.startswith("{"):
        yield from _braced_code(letter, text[1:].removesuffix("}"))
    elif letter == "x":
        yield ("hex-without-digits", "short-hex", "two-digit-hex")[min(len(text), 2)]
        if len(text) > 1 and text[0] > "7":
            yield "high-hex"
    elif not text:
        return
    elif letter in "uU":
        yield from ("four-digit-unicode",) * (letter == "u")
        yield from _code_size(text)
    elif letter == "c":
        is_small = text in ascii_lowercase
        yield (
            "control"
            if text in ascii_uppercase
            else "control-of-small-letter"
            if is_small
            else "control-of-non-letter"
        )
    elif letter in "CM":
        yield "hyphenated-control"
    elif letter in "pP":
        yield from property_codes(text)


def _braced_code(letter: str, inside: str) -> Iterator[str]:
    digits = inside.strip(" \t")
    if letter == "N" and not digits.startswith("U+"):
        yield "character-name"
        return
    yield {"x": "braced-hex", "u": "braced-unicode", "o": "braced-octal", "N": "code-point-name"}[letter]
    if not digits:
        yield "empty-code"
    if any(char in inside for char in " \t\n"):
        yield "spaced-code"
    if letter != "o":
        yield from _code_size(digits.removeprefix("U+"))


def _code_size(digits: str) -> Iterator[str]:
    code = hexadecimal(digits) if HEX_DIGITS.issuperset(digits) else 0
    if code > MAX_CODE_POINT or 0xD800 <= code <= 0xDFFF:
        yield "non-character-code"
    elif code > 0xFFFF:
        yield "astral-code"


def _octal(spelt: str, before: str, after: str) -> Iterator[str]:
    digits = spelt[1:]
    if digits.startswith("0"):
        yield "nul-octal" if digits == "0" else "octal-after-zero"
    elif len(digits) < 3:
        yield "short-octal-without-zero"
    else:
        yield "octal-above-377" if digits > "377" else "octal-without-zero"
    if after[:1] in DIGITS:
        yield "digit-after-octal"


def _white_space(spelt: str, before: str, after: str) -> Iterator[str]:
    if spelt.strip(" \t\r\n"):
        yield "rare-white-space"


def _repeat(spelt: str, before: str, after: str) -> Iterator[str]:
    """The quantifier, without any ? or + that modifies it."""
    bare = spelt.replace("\\", "")
    if bare in _SIGNS:
        yield _SIGNS[bare]
        yield from ("escaped-repeat",) * (bare != spelt)
        return
    inside = "".join(char for char in bare if char in DIGITS or char == ",")
    least, comma, most = inside.partition(",")
    if len(inside) < len(bare) - len("{}"):
        yield "spaced-bound"
    if not least:
        yield "bound-without-minimum" if most else "bound-without-numbers"
    else:
        yield "range-bound" if most else "open-bound" if comma else "exact-bound"
    if (most if comma else least) and decimal(most or least) == 0:
        yield "zero-bound"
    if most and decimal(least) > decimal(most):
        yield "reversed-bound"
    if any(number.startswith("0") and number != "0" for number in (least, most)):
        yield "bound-with-leading-zero"
    largest = max(decimal(least), decimal(most))
    yield from (code for size, code in _LARGE_BOUNDS.items() if largest > size)


def _lazy_repeat(spelt: str, before: str, after: str) -> Iterator[str]:
    if spelt.startswith("{") and "," not in spelt:
        yield "lazy-exact-bound"


def _possessive_repeat(spelt: str, before: str, after: str) -> Iterator[str]:
    if spelt.startswith("{") and spelt.endswith("+"):
        yield "possessive-bound"


def _named_group(opener: str, before: str, after: str) -> Iterator[str]:
    code, name = _opened(opener, _NAME_OPENERS)
    name = name[:-1]
    yield code
    facts = {
        "empty-name": not name,
        "long-name": len(name) > _LONGEST_PLAIN_NAME,
        "name-starting-with-digit": name[:1] in DIGITS,
        "non-ascii-name": not name.isascii(),
        "underscore-in-name": "_" in name,
        "punctuation-in-name": any(char.isascii() and char not in ascii.CLASSES["word"] for char in name),
    }
    yield from (code for code, holds in facts.items() if holds)


def _options(opener: str, before: str, after: str) -> Iterator[str]:
    letters = opener[2:].rstrip(":)").replace("{w}", "").replace("{g}", "")
    if opener.endswith((":", ")")):
        yield (
            "option-group" if opener.endswith(":") else "late-option-setting" if before else "option-setting"
        )
    yield from (f"option-{LETTER_WORDS[letter]}" for letter in letters if letter in OPTION_LETTERS)
    once = letters.replace("xx", "x")
    facts = {
        "option-off": "-" in letters,
        "option-reset": "^" in letters,
        "option-xx": once != letters,
        "no-option-letters": opener.endswith(("(?)", "-)", "-:")),
        "repeated-option-letter": len(set(once)) < len(once),
    }
    yield from (code for code, holds in facts.items() if holds)


def _leading_setting(spelt: str, before: str, after: str) -> Iterator[str]:
    yield f"setting-{LEADING_SETTINGS[spelt[2:-1].partition('=')[0]]}"


def _verb(spelt: str, before: str, after: str) -> Iterator[str]:
    name, colon, _ = spelt[2:].removesuffix(")").partition(":")
    if name in _VERBS:
        yield _VERBS[name]
        yield from ("verb-with-name",) * bool(colon and _VERBS[name] != "verb-mark")


def _back_reference(spelt: str, before: str, after: str) -> Iterator[str]:
    if spelt[1] in DIGITS:
        yield "long-digit-reference" if spelt[2:] else "digit-reference"
        return
    code, padded = _opened(spelt, _REFERENCE_OPENERS)
    target = padded.lstrip(" \t")
    yield code
    if " " in padded or "\t" in padded:
        yield "spaced-reference"
    if target.startswith(("+", "-")):
        yield "relative-reference"
    elif target[:1] not in DIGITS:
        yield "named-reference"
    elif not spelt.startswith("\\g"):
        yield "number-as-name"


def _call(spelt: str, before: str, after: str) -> Iterator[str]:
    code, target = _opened(spelt, _CALL_OPENERS)
    yield code
    if target.startswith(("+", "-")):
        yield "relative-call"
    elif (target[:1] in ascii_letters + "_" and code != "r-call") or not target.isascii():
        yield "named-call"
    if "(" in target and spelt.startswith("("):
        yield "call-returning-captures"


REFINERS: dict[str, _Refiner] = {
    "back-reference": _back_reference,
    "call": _call,
    "class-literal": _class_literal,
    "escape": _escape,
    "escape-in-class": _escape_in_class,
    "lazy-repeat": _lazy_repeat,
    "leading-setting": _leading_setting,
    "literal": _literal,
    "named-group": _named_group,
    "octal": _octal,
    "options": _options,
    "posix-class": _posix_class,
    "possessive-repeat": _possessive_repeat,
    "quoted-literal": _quoted_literal,
    "repeat": _repeat,
    "verb": _verb,
    "white-space": _white_space,
}
