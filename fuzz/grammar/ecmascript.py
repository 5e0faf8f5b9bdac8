"""The grammars of ECMAScript with no flag, with u and with v. See `notation`."""

from regexam.fuzz.grammar.common import PERL_STYLE, STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_ECMASCRIPT = r"""
open        → 10×‹capture›  8×(?:  1.2×(?‹modifiers›:
modifiers   → 6×i  3×-i  2×m  2×s  -m  -s  is  i-s  0.5×ms-i  0.5×i-  0.1×ii  0.1×i-i  0.1×-  0.1×x
named       → 6×(?<‹new-name›>  (?<‹odd-name›>‹numbered›
odd-name    → $  _$  \u0061  \u{62}  a\u200D  \uD835\uDC9C  \u{1D49C}1  z‹raw-char›  ‹raw-char›  0.2×1  0.2×∅
              0.2×\x61  0.2×\uD835  0.1×\u{110000}  0.3×\u{11F04}  0.3×\u{10940}  0.1×\u{18E00}
quantifier  → 10×‹greedy›  5×‹greedy›?  0.05×‹greedy›+  0.05×‹greedy›‹greedy›  0.2×‹odd-count›
greedy      → 4×*  4×+  4×?  4×{‹bounds›}
optional    → 4×?  3×*  ??  *?  {0,‹max›}  0.7×{0}
big-count   → 4×{‹big-bounds›}  {‹big-bounds›}?
odd-count   → {  {,}  {}  {,‹max›}  {‹min›  {‹min›,‹max›  {␣‹min›}  {‹min›,␣‹max›}  {3,2}  {02}  {a}
              {0,65536}  {0,2147483648}  0.5×{1,4294967297}?  0.3×{4294967297,4294967296}
anchor      → 4×^  4×$  3×\b  2×\B
extension   → 12×‹lookaround›  ‹lookaround›‹quantifier›  ‹namesakes›  2×‹reset›  2×‹may-be-empty›  0.5×‹stray›
stray       → ]  }  {  /  {1}  ␣  ␤  0.2×(?i)  0.2×(?>a)  0.2×(?#c)  0.2×(?P<n>a)
namesakes   → (?:(?<d>‹numbered›‹bare›)|(?<d>‹numbered›‹bare›))‹repeated›‹namesake-use›
              0.3×\k<d>(?:(?<d>‹numbered›‹bare›)|‹char›(?<d>‹numbered›‹bare›))
namesake-use → ∅  3×\k<d>  (?<=\k<d>)
reference   → 10×\‹number›  2×\k<‹name›>  0.1×\k<\u006e>  0.05×\k<‹number›>
last-reference → \‹last›

# What an iteration forgets, and what the check for an empty one refuses.
reset       → (?:‹captured›|‹bare›)‹quantifier›‹reference›  (?:‹reference›‹captured›)‹quantifier›
              (?:‹captured›‹optional›‹single›)‹quantifier›
              (?:‹ahead›‹captured›)‹single›|‹single›)‹quantifier›
may-be-empty → ‹open›‹emptiable›)‹quantifier›  ‹open›‹emptiable›‹emptiable›)‹quantifier›
              ‹open›‹emptiable›|‹bare›)‹quantifier›
emptiable   → ‹single›‹optional›  ‹assertion›  ‹reference›  ‹capture›)  ‹open›|‹char›)  ‹ahead›‹captured›)

# A lookbehind may hold anything, and runs from right to left.
lookaround  → 3×‹ahead›‹branches›)  3×‹behind›‹branches›)  ‹behind›‹fixed-branches›)  ‹behind›‹bounded›)
              ‹behind›‹leftwards›)
leftwards   → ‹capture›‹run›)‹capture›‹run›)  ‹reference›‹captured›  ‹captured›‹quantifier›  ^‹run›  ‹shape›

type        → ‹shorthand›
property-name → ‹major-category›
shorthand   → 2×\d  2×\w  2×\s  \D  1.5×\W  1.5×\S
spelt-char  → 6×‹code›  4×‹control›  2×‹odd-escape›
code        → 3×\u‹hex4›  2×\x‹hex2›  0.5×\uD83D\uDE00  0.2×\uD83D  0.2×\uDE00  0.2×\u{‹hex›}  0.7×\‹octal3›
control     → 3×\n  2×\r  \t  0.5×\f  0.5×\v  0.5×\0  0.5×\cJ  0.5×\cm  0.3×\c‹ascii-letter›
odd-escape  → 2×\‹ascii-letter›  2×\‹ascii-punctuation›  \‹raw-char›  0.3×\8  0.3×\18  0.3×\81  0.3×\400
              0.3×\777  0.3×\00  0.3×\08  0.3×\012  0.5×\‹octal›  0.3×\x  0.3×\xA  0.3×\u12  0.2×\u{}
              0.2×\u{110000}  0.2×\u{000000061}  0.1×\x{61}  0.3×\k  0.3×\k<n>  0.3×‹property›  0.5×\c
              0.5×\c‹raw-char›  0.3×\c1  0.3×\c_  0.1×\800000000000  ‹edge-code›
edge-code   → 2×\u{‹edge-hex›}  \‹edge-octal›  \c‹ascii-edge›
class       → 5×[‹members›]  3×[^‹members›]  0.3×[^]  0.2×[]  0.5×‹odd-class›
member      → 10×‹class-char›  5×‹low›-‹high›  4×‹type›  2×‹spelt-char›  0.3×\b  0.3×\-  0.1×\B
              0.3×\x00-\u‹hex4›  0.3×\u‹hex4›-\uFFFF  0.1×\uD800-\uDBFF  0.1×\uDC00-\uDFFF
              0.3×‹shorthand›-‹class-char›  0.2×‹class-char›-‹shorthand›  0.1×&&  0.1×[:digit:]
inert       → ␣  /  \c  \k  \u
"""

_UNICODE = r"""
type        → 3×‹shorthand›  ‹property›
property    → 5×\p{‹property-name›}  4×\P{‹property-name›}  0.1×\p‹major-category›  0.1×\p{^L}  0.1×\p{L
property-name → 6×‹category›  ‹category-key›=‹category›  2×‹long-category›  3×‹script-key›=‹script›
              ‹script-key›=‹script-code›  4×‹binary›  2×‹other-binary›  0.3×‹script›  0.3×‹misspelt›
              0.1×‹of-strings›
category-key → gc  General_Category
long-category → Letter  LC  Cased_Letter  2×Lowercase_Letter  2×Uppercase_Letter  Titlecase_Letter  Mark
              Combining_Mark  digit  punct  cntrl  Other  Unassigned  Surrogate  Space_Separator
script-key  → sc  Script  scx  Script_Extensions
script-code → Latn  Grek  Cyrl  Hani  Zyyy  Zinh  Qaai  Hira  Zzzz  0.3×Hrkt
other-binary → 3×Any  2×Assigned  Alpha  Lower  Upper  space  AHex  Bidi_C  Bidi_M  CI  CWCF  CWCM  CWL  CWKCF
              CWT  CWU  DI  Dep  Dia  EComp  EMod  EBase  EPres  Ext  Gr_Base  IDSB  IDST  Ideo  Join_C  LOE
              NChar  Pat_Syn  Pat_WS  QMark  Radical  RI  STerm  SD  Term  UIdeo  VS  XIDC  XIDS  WSpace
misspelt    → lu  L&  IsGreek  sc=greek  Script  ␣L  sc:Greek  Alpha=Y  blk=ASCII  Other_Math  Hyphen  gc=  ∅
of-strings  → Emoji_Keycap_Sequence  RGI_Emoji_Flag_Sequence  RGI_Emoji_Tag_Sequence  0.5×Basic_Emoji
              0.3×RGI_Emoji_Modifier_Sequence  0.1×RGI_Emoji_ZWJ_Sequence  0.1×RGI_Emoji
code        → 3×\u‹hex4›  3×\u{‹hex›}  2×\x‹hex2›  0.7×\uD83D\uDE00  0.2×\uD83D  0.2×\uDE00
              0.1×\u{D83D}\u{DE00}
member      → 10×‹class-char›  5×‹low›-‹high›  5×‹type›  2×‹spelt-char›  \u{‹low-hex›}-\u{‹high-hex›}  0.3×\b
              0.3×\-  0.1×\B  0.2×\0-\u{‹hex›}  0.2×\u{‹hex›}-\u{10FFFF}  0.1×\uDC00-\uDFFF
              0.1×‹shorthand›-‹class-char›  0.1×&&
"""

_UNICODE_SETS = r"""
set         → 3×.  7×‹class›  4×‹type›  0.1×\p{‹of-strings›}
class       → 5×[‹members›]  3×[^‹members›]  3×[‹expression›]  [^‹expression›]  3×[‹with-strings›]  0.3×[^]
              0.2×[]  0.3×‹odd-class›  0.3×[‹members›‹reserved›]  0.1×[^‹with-strings›]
members     → 5×‹member›  5×‹member›‹member›  2×‹member:3-4›  ‹nested›  ‹member›‹nested›  ‹nested›‹member›
nested      → 3×[‹members›]  2×[^‹members›]  [‹expression›]  0.5×[^‹expression›]  0.2×[]  0.2×[^]
expression  → 3×‹operand›&&‹operand›  3×‹operand›--‹operand›  0.5×‹operand›&&‹operand›&&‹operand›
              0.5×‹operand›--‹operand›--‹operand›  0.1×‹operand›&&‹operand›--‹operand›
              0.1×‹member›‹member›--‹operand›
operand     → 3×‹class-char›  4×‹nested›  4×‹type›  0.5×‹spelt-char›  0.5×\q{‹class-char›|‹class-char›}
with-strings → 3×‹strings›  2×‹strings›‹member›  ‹member›‹strings›  ‹strings›‹strings›  ‹strings›&&‹strings›
              ‹strings›--‹strings›  0.5×‹strings›--‹operand›  0.5×‹operand›&&‹strings›
              0.5×‹operand›--‹strings›
strings     → 4×\q{‹string›}  4×\q{‹string›|‹string›}  2×\q{‹string›|‹string›|‹string›}  [‹with-strings›]
              0.3×\p{‹of-strings›}
string      → 4×‹class-char:2-3›  2×‹class-char›  2×‹=string-stem›‹class-char›  2×‹=string-stem›  ∅
              0.5×‹class-char›‹spelt-char›
string-stem → ‹class-char:1-2›
reserved    → \&  &  \!  \~  \#  !  ^  &&  !!  ^^  ..  ++  ~~  (  )  /  |  -  {  &&&a  \q  \q{\d}
"""

# The vocabularies of the small patterns that `small` lists.
_SMALL = r"""
single      → a  b  .  [^a]  \W  \1
quantifier  → *  +  ?  *?  +?  ??  {2}  {0,2}
anchor      → ^  $  \b
open        → (  (?:  (?=  (?!  (?<=  (?<!
"""
_SMALL_SETS = r"single → a  b  .  [^a]  [^]  [\q{ab|}]  [\w--a]  \1"

_SHARED = (STRUCTURE, PERL_STYLE, _ECMASCRIPT)
_SPECIALS = "\\^$.[]|()?*+{}"

BMP = read_grammar(*_SHARED, specials=_SPECIALS, class_specials="\\^-]", small=_SMALL)
UNICODE = read_grammar(*_SHARED, _UNICODE, specials=_SPECIALS, class_specials="\\^-]", small=_SMALL)
UNICODE_SETS = read_grammar(
    *_SHARED,
    _UNICODE,
    _UNICODE_SETS,
    specials=_SPECIALS,
    class_specials=_SPECIALS + "/-&!#%,:;<=>@`~",
    small=_SMALL + _SMALL_SETS,
)
