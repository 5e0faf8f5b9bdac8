"""The grammars of POSIX's extended and basic syntaxes. See `notation`."""

from regexam.fuzz.grammar.common import STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_POSIX = r"""
open        → ‹capture›
single      → 12×‹char›  0.2×‹spelt-char›  6×‹set›
set         → 3×.  4×‹class›  0.3×‹type›
anchor      → 5×^  5×$  0.5×[[:<:]]  0.5×[[:>:]]  0.2×\<  0.2×\>  0.2×\b  0.2×\B  0.05×\`  0.05×\'
reference   → \‹number›
last-reference → \9  \‹number›
type        → \w  \W  \s  \S  \d  \D
spelt-char  → 2×\‹ascii-punctuation›  \‹ascii-letter›  2×‹ascii-punctuation›  0.3×\n  0.3×\x‹hex2›  0.2×\0
member      → 10×‹class-char›  5×‹low›-‹high›  4×[:‹posix-name›:]  0.4×[.‹class-char›.]  0.4×[=‹class-char›=]
              0.2×[.‹collating-name›.]  0.2×[.‹low›.]-[.‹high›.]  0.2×\  0.05×[:word:]  0.05×[=a=]-z
collating-name → hyphen  space  newline  zero  period  NUL  ch
extension   → 10×‹group›‹quantifier›  4×‹group›  ‹capture›‹close›  0.3×‹single›‹quantifier›‹quantifier›
              0.3×‹stray›
"""

_EXTENDED = r"""
or          → |
capture     → (‹numbered›
close       → )
piece       → 10×‹single›  7×‹single›‹quantifier›  ‹word›  1.5×‹anchor›  3×‹group›  3×‹group›‹quantifier›
              0.3×‹reference›  0.1×‹reference›‹quantifier›  0.05×‹anchor›‹quantifier›  2×‹extension›
quantifier  → 5×*  4×+  4×?  4×{‹bounds›}  0.1×{,‹max›}
optional    → 3×?  3×*  {0,‹max›}  0.5×{0}
big-count   → {‹big-bounds›}
stray       → a{  a{x  a{1  a{,}  a{3,2}  a{256}  )  }  ]  *  (*a)  (+a)  a|*b  a*?  (?:a)  (?i)
"""

# Alternation, \+ and \? are common extensions. Where they are not operators they match themselves.
_BASIC = r"""
or          → \|
capture     → \(‹numbered›
close       → \)
body        → 2×‹piece›  16×‹piece›‹sequence›  ‹sequence›‹or›‹branches›  10×‹shape›  1.5×‹large›
branches    → 14×‹sequence›  ‹sequence›‹or›‹sequence›  0.5×∅  ^‹sequence›  ‹sequence›$  0.3×*‹sequence›
              8×‹bare›
quantifier  → 8×*  6×\{‹bounds›\}  2×\{0,1\}  0.7×\+  0.7×\?  0.1×\{,‹max›\}
optional    → 3×*  2×\{0,1\}  \{0,‹max›\}  0.5×\{0\}
big-count   → \{‹big-bounds›\}
stray       → *  ^*  a\{  a\{1  a\{3,2\}  a\{256\}  \{1\}  \)  \}  a{1}  a+  a?  a|b  (a)
"""

# The vocabularies of the small patterns that `small` lists.
_SMALL_EXTENDED = r"""
single      → a  b  .  [^a]
quantifier  → *  +  ?  {2}  {0,2}
anchor      → ^  $
open        → (
"""
_SMALL_BASIC = r"""
pattern     → ‹sequence›
single      → a  b  .  [^a]  \1
quantifier  → *  \{1,\}  \{0,1\}  \{2\}
anchor      → ^  $
open        → \(
close       → \)
"""

EXTENDED = read_grammar(
    STRUCTURE, _POSIX, _EXTENDED, specials="\\^$.[|()?*+{", class_specials="", small=_SMALL_EXTENDED
)
BASIC = read_grammar(STRUCTURE, _POSIX, _BASIC, specials="\\^$.[*", class_specials="", small=_SMALL_BASIC)
