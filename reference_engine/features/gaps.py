"""What an engine has, or may have, and the reference does not model."""

from regexam.reference_engine.features.feature import gap as g
from regexam.reference_engine.rule import Probe as P

FEATURES = (
    g("gap-fuzzy-matching", "fuzzy matching", "a{e<=1}"),
    g("gap-named-sequence", "a name for a sequence of characters", r"\N{KEYCAP DIGIT ONE}"),
    g("gap-property", "a property that the reference has no table for", r"\p{Age=5.0}"),
    g("gap-option", "an option for locales, or for another way of matching", "(?l)a", "(?t)a", "(?r)a"),
    g("gap-option-scope", "a character-set option that is late, turned off or contradicted", "a(?a)"),
    g("gap-typed-boundary", r"\b{...}", r"\b{wb}"),
    g("gap-odd-code", "anything but a plain number in an escape's braces", r"\x{4_1}"),
    g("gap-odd-number", "a group number in an unusual spelling", "()(?(+1)a)", "()(?+0)"),
    g("gap-odd-reference", r"a \g< that is not a reference", r"(a\g<1>)"),
    g("gap-odd-condition", "a condition that the manual does not describe", "(?(?{1})a)", "(?(DEFINE)a|b)"),
    g("gap-odd-repeat", "a quantifier in a place that the manual does not describe", "a{2,1}?"),
    g("gap-posix-guess", "an engine's guess at what was meant as a POSIX class", "[[:Alpha:]]"),
    g("gap-strict-class", "the strict rules of (?[...])", r"(?[\0])"),
    g("gap-long-lookbehind", "how long a lookbehind of fixed length may be", "(?<=a{256})"),
    g("gap-split-item", "white space within an escape or a group's opener", P(r"\x4 1", "A", "extended")),
)
