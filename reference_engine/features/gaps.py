"""What an engine has, or may have, and the reference does not model."""

from regexam.reference_engine.features.feature import gap as g
from regexam.reference_engine.rule import Probe as P

FEATURES = (
    g("gap-fuzzy-matching", "fuzzy matching", "a{e<=1}"),
    g("gap-named-sequence", "a name for a sequence of characters", r"\N{KEYCAP DIGIT ONE}"),
    g("gap-property", "a property that the reference has no table for", r"\p{Age=5.0}"),
    g("gap-option", "an option for locales, or for another way of matching", "(?l)a", "(?t)a", "(?r)a"),
    g("gap-typed-boundary", r"\b{...}", r"\b{wb}"),
    g("gap-interpolated-class", "a (?[...]) that is interpolated into another", "(?[(?^:(?[[a]]))])"),
    g("gap-split-opener", "white space within the opener of a group", P("(? :a)", "a", "extended")),
)
