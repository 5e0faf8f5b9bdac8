"""A few lines of Python, Perl, Ruby or PHP. The pattern is a string, and never a regex literal."""

from regexam.conformance.engines.adapters.base import MATCH_LIMIT
from regexam.conformance.engines.spec import Spec
from regexam.reports.reproducers.literals import perl_literal, php_literal, python_literal, ruby_literal
from regexam.reports.reproducers.model import (
    InexpressibleError,
    Reproducer,
    WrongAnswer,
    constants,
    program,
    require_operation,
)

_LETTERS = {"caseless": "i", "multiline": "m", "dotall": "s", "extended": "x"}
_PYTHON = {flag: letter.upper() for flag, letter in _LETTERS.items()} | {"anchored": "", "ucp": ""}
_PERL = _LETTERS | {"extended_more": "xx", "no_auto_capture": "n", "ucp": "", "dupnames": ""}
_RUBY = {"caseless": "IGNORECASE", "extended": "EXTENDED", "dotall": "MULTILINE", "multiline": ""}
_PHP = _LETTERS | {
    "anchored": "A",
    "dollar_endonly": "D",
    "ungreedy": "U",
    "dupnames": "J",
    "extra": "X",
    "no_auto_capture": "n",
    "ucp": "",
}
_PHP_DELIMITERS = "/~#%@!;`\x01\x02\x03\x04\x05\x06\x07\x08"


def python(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "groups", "names")
    if wrong.operation == "all" and "anchored" in wrong.flags:
        raise InexpressibleError
    (names,) = constants(wrong, _PYTHON)
    source = program(
        "python.py",
        wrong,
        "codepoint",
        module=spec.kind,
        pattern=python_literal(wrong.pattern, wrong.mode),
        subject=python_literal(wrong.subject, wrong.mode),
        flags=" | ".join(f"{spec.kind}.{name}" for name in names),
        method="match" if "anchored" in wrong.flags else "search",
    )
    return Reproducer("repro.py", "python", "python3 repro.py", source)


def perl(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "mark", "groups")
    (letters,) = constants(wrong, _PERL)
    modifiers = "".join(letters).replace("xxx", "xx")
    modifiers += "u" if wrong.mode == "text" or "ucp" in wrong.flags else ""
    source = program(
        "perl.pl",
        wrong,
        "codepoint",
        pattern=perl_literal(wrong.pattern),
        subject=perl_literal(wrong.subject),
        modifiers=modifiers,
        is_wide_pattern=wrong.mode == "text" and not wrong.pattern.isascii(),
    )
    return Reproducer("repro.pl", "perl", "perl repro.pl", source)


def ruby(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "groups", "names")
    if wrong.operation == "all" and wrong.start:
        raise InexpressibleError
    (names,) = constants(wrong, _RUBY)
    names.append("FIXEDENCODING" if wrong.mode == "text" else "NOENCODING")
    source = program(
        "ruby.rb",
        wrong,
        "codepoint",
        pattern=ruby_literal(wrong.pattern, wrong.mode),
        subject=ruby_literal(wrong.subject, wrong.mode),
        options=" | ".join(f"Regexp::{name}" for name in names),
    )
    return Reproducer("repro.rb", "ruby", "ruby repro.rb", source)


def php(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "mark", "groups")
    (letters,) = constants(wrong, _PHP)
    delimiter = next((char for char in _PHP_DELIMITERS if char not in wrong.pattern), None)
    if delimiter is None:
        raise InexpressibleError
    regex = f"{delimiter}{wrong.pattern}{delimiter}{''.join(letters)}{'u' if wrong.mode == 'text' else ''}"
    source = program(
        "php.php",
        wrong,
        "utf8",
        pattern=php_literal(regex, wrong.mode),
        subject=php_literal(wrong.subject, wrong.mode),
        match_limit=MATCH_LIMIT,
    )
    return Reproducer("repro.php", "php", "php repro.php", source)
