"""RE2, whose ports are settings of its rules."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rules.operations import RE2_RULES
from regexam.reference_engine.rules.re2 import RULES
from regexam.reference_engine.syntax import Syntax

_SYNTAX = Syntax(
    family="re2",
    parser="reference_engine.re2:parse",
    matcher="reference_engine.re2:build",
    grammar="fuzz.grammar.re2:RE2",
    readers=("re2", "pcre2-wheel", "perl", "regex", "java"),
)
_FLAGS = ("anchored", "caseless", "dotall", "multiline", "ungreedy")

DIALECTS = (
    Dialect.base("re2", "RE2, as its doc/syntax.txt describes it.", _SYNTAX, RULES + RE2_RULES, _FLAGS),
)
