"""The grammar of RE2. See `notation`."""

from regexam.fuzz.grammar.common import PERL_STYLE, STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_RE2 = r"""
pattern     → 30×‹body›  3×(?‹options›)‹front›‹body›
options     → 8×‹option›  2×-‹option›  ‹option›‹option›  ‹option›-‹option›  0.1×∅  0.1×-  0.05×-i-s
option      → 8×i  3×m  3×s  2×U  0.1×x

open        → 10×‹capture›  7×(?:  1.2×(?‹options›:  0.1×(?>
named       → 2×(?P<‹new-name›>  (?<‹new-name›>  0.2×(?P<‹odd-name›>‹numbered›  0.05×(?'‹new-name›'
odd-name    → 1a  ∅  n‹raw-char›
quantifier  → 10×‹greedy›  5×‹greedy›?  0.1×‹greedy›‹greedy›  0.2×‹odd-count›  0.1×(?‹options›)‹greedy›
optional    → 4×?  3×*  ??  *?  {0,‹max›}  0.7×{0}
big-count   → 4×{‹big-bounds›}  {‹big-bounds›}?  0.1×{1,1000}  0.1×{1,1001}
anchor      → 4×^  4×$  3×\b  2×\B  \A  \z  0.05×\Z  0.05×\G
assertion   → ‹anchor›

# An automaton differs from a backtracker on loops that can be empty, so these take the references' place.
extension   → ‹filler›  2×(?‹options›)  2×‹anchor›‹quantifier›  6×‹hollow›‹quantifier›  0.1×‹lookaround›
reference   → ‹single›‹optional›  2×‹hollow›  0.03×\‹number›
last-reference → ∅
hollow      → 2×‹open›‹maybe›)  2×‹open›‹maybe›|‹piece›)  2×‹open›‹piece›|‹maybe›)  ‹open›‹maybe›‹maybe›)
maybe       → 2×∅  5×‹single›‹optional›  ‹anchor›  ‹capture›)  ‹hollow›‹repeated›
inert       → 3×␣  \Q\E  0.2×\E
filler      → ␣  ␤  \␣  \#  2×\Q‹raw-char:1-3›\E  0.3×\Q\E  0.3×\Q‹raw-char›  ]  }  0.1×(?#c)

type        → 12×‹shorthand›  4×‹property›  0.3×\C
shorthand   → 2×\d  2×\w  2×\s  \D  1.5×\W  1.5×\S  0.05×\h
property-name → 10×‹category›  5×‹script›  Any  0.1×LC  0.1×greek
spelt-char  → 6×‹code›  4×‹control›  0.7×‹odd-escape›  0.5×\Q‹raw-char›\E  0.3×\v
code        → 3×\x‹hex2›  4×\x{‹hex›}  \‹octal3›
member      → 10×‹class-char›  5×‹low›-‹high›  4×‹shorthand›  2.5×‹posix-class›  2×‹property›  2×‹spelt-char›
              \x{‹low-hex›}-\x{‹high-hex›}  0.05×\b  0.05×[:alpha]  0.05×[:nothing:]  0.05×&&  0.05×(?#
"""

_SMALL = r"""
single      → a  b  .  [^a]  \s
quantifier  → *  +  ?  *?  +?  ??  {2}  {0,2}  {2,}
anchor      → ^  $  \b
open        → (  (?:
"""

RE2 = read_grammar(
    STRUCTURE, PERL_STYLE, _RE2, specials="\\^$.[|()?*+{", class_specials="\\^-[]", small=_SMALL
)
