"""ECMAScript with no flag, with u and with v: the 15th edition (2024), and what the next one added."""

from collections.abc import Iterable
from dataclasses import replace

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rule import Bundle, Rule, RuleValue
from regexam.reference_engine.rules.ecmascript import ANNEX_B, BMP_RULES, UNICODE_RULES, UNICODE_SETS_RULES
from regexam.reference_engine.syntax import Syntax

_UNICODE_SYNTAX = Syntax(
    family="ecmascript",
    parser="reference_engine.ecmascript:parse_unicode",
    matcher="reference_engine.ecmascript:build",
    grammar="fuzz.grammar.ecmascript:UNICODE",
    readers=("node", "quickjs"),
)
_UNICODE_SETS_SYNTAX = _UNICODE_SYNTAX._replace(
    parser="reference_engine.ecmascript:parse_unicode_sets", grammar="fuzz.grammar.ecmascript:UNICODE_SETS"
)
_BMP_SYNTAX = _UNICODE_SYNTAX._replace(
    parser="reference_engine.ecmascript:parse_bmp",
    matcher="reference_engine.ecmascript:build_bmp",
    grammar="fuzz.grammar.ecmascript:BMP",
    splits_surrogate_pairs=True,
)
_FLAGS = ("caseless", "multiline", "dotall", "anchored")
_ADDED_IN_2025: dict[str, RuleValue] = {"modifier-groups": True, "duplicate-names-in-other-branches": True}


def _editions(
    suffix: str, how: str, syntax: Syntax, rules: Iterable[Rule], *bundles: Bundle
) -> tuple[Dialect, Dialect]:
    base = Dialect.base(f"ecmascript{suffix}", f"ECMAScript 2024 {how}", syntax, rules, _FLAGS, bundles)
    base = replace(base, modes=("text",))
    return base, base.extend(f"ecmascript-2025{suffix}", f"ECMAScript 2025 {how}", _ADDED_IN_2025)


DIALECTS: tuple[Dialect, ...] = (
    *_editions("", "with neither u nor v, and with Annex B", _BMP_SYNTAX, BMP_RULES, ANNEX_B),
    *_editions("-u", "with the flag u", _UNICODE_SYNTAX, UNICODE_RULES),
    *_editions("-v", "with the flag v", _UNICODE_SETS_SYNTAX, UNICODE_SETS_RULES),
)
