"""The grammar of java.util.regex. See `notation`."""

from regexam.fuzz.grammar.common import PERL_STYLE, SMALL_PERL_STYLE, STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_JAVA = r"""
pattern     → 30×‹body›  4×(?‹options›)‹front›‹body›
options     → 8×‹option›  3×iu  2×-‹option›  ‹option›‹option›  ‹option›-‹option›  0.1×∅  0.1×-  0.05×-i-s
option      → 6×i  3×m  2×s  2×x  2×d  2×u  3×U

open        → 10×‹capture›  7×(?:  2.5×(?>  1.2×(?‹options›:
named       → (?<‹new-name›>  0.05×(?<‹odd-name›>‹numbered›
odd-name    → N1  1a  ∅  n‹raw-char›
anchor      → 4×^  4×$  3×\b  2×\B  \A  \Z  \z  0.7×\G  0.5×\b{g}
extension   → ‹filler›  9×‹lookaround›  0.7×‹lookaround›‹quantifier›  1.5×(?‹options›)  0.3×‹captured›{0}
              0.3×(?<=‹single›‹quantifier›)  0.1×{‹min›}
reference   → 10×\‹number›  2×\k<‹name›>  0.3×\‹number›‹digit›  0.3×\‹digit›  0.1×(?x:\k␣<‹name›>)
digit       → 1  0  2  9
last-reference → \‹last›  0.3×\‹last›‹digit›
inert       → 3×␣  \Q\E  0.5×␤  0.5×#c␤
filler      → ␣  ␤  #c␤  \␣  \#  0.3×#c  2×\Q‹raw-char:1-3›\E  0.3×\Q\E  0.3×\Q‹raw-char›  ]  }  0.1×\E

shorthand   → 2×\d  2×\w  2×\s  \D  1.5×\W  1.5×\S  0.8×\h  0.6×\H  0.8×\v  0.6×\V
sequence-type → 3×\R  2×\X
type        → 12×‹shorthand›  5×‹property›  2×‹sequence-type›
property    → 5×\p{‹property-name›}  3×\P{‹property-name›}  \p‹major-category›  0.5×\P‹major-category›
              0.05×\p{^‹property-name›}
property-name → 5×‹category›  Is‹category›  0.5×gc=‹category›  0.1×general_category=‹category›
              2×Is‹script›  0.5×sc=‹script›  0.1×script=‹script›  0.2×IsLatn  0.2×Isgreek
              1.5×In‹block›  0.3×blk=‹block›  0.1×block=‹block›  3×Is‹binary›  5×‹posix-property›
              0.7×Is‹posix-property›  3×java‹method›  0.2×LC  0.1×LD  0.1×L1  0.1×all  0.1×alpha  0.1×IsWord
              0.05×‹script›  0.05×IsEmoji
block       → Greek  BasicLatin  Basic␣Latin  Latin-1Supplement  LATIN_1_SUPPLEMENT  LatinExtended-A  Cyrillic
              CombiningDiacriticalMarks  CJK_UNIFIED_IDEOGRAPHS  Emoticons  Deseret  GeneralPunctuation
binary      → Alphabetic  Ideographic  Letter  Lowercase  Uppercase  Titlecase  Punctuation  Control
              White_Space  Digit  Hex_Digit  Join_Control  Noncharacter_Code_Point  Assigned
posix-property → Alpha  2×Lower  2×Upper  ASCII  Digit  Alnum  Punct  Graph  Print  Blank  Cntrl  XDigit
              Space
method      → 2×LowerCase  2×UpperCase  TitleCase  Whitespace  Mirrored  Alphabetic  Defined  Digit
              ISOControl  IdentifierIgnorable  Ideographic  JavaIdentifierPart  JavaIdentifierStart  Letter
              LetterOrDigit  SpaceChar  UnicodeIdentifierPart  UnicodeIdentifierStart

spelt-char  → 6×‹code›  4×‹control›  0.7×‹odd-escape›  0.5×\Q‹raw-char›\E  0.5×\N{‹character-name›}
code        → 3×\x‹hex2›  3×\x{‹hex›}  3×\u‹hex4›  \0‹octal3›  0.3×\uD83D\uDE00
control     → 3×\n  2×\r  \t  0.5×\f  0.3×\e  0.3×\a  0.3×\00  0.3×\012  0.3×\cJ  0.2×\cm  0.2×\c?  0.1×\0
character-name → LATIN␣SMALL␣LETTER␣A  digit␣one  KELVIN␣SIGN  LINE␣FEED␣(LF)  GRINNING␣FACE
              CJK␣UNIFIED␣IDEOGRAPHS␣4E2D  0.2×LINE␣FEED
member      → 10×‹class-char›  5×‹low›-‹high›  4×‹shorthand›  3×‹property›  2×‹spelt-char›
              0.7×\x{‹low-hex›}-\x{‹high-hex›}  2×[‹members›]  1.5×[^‹members›]  0.2×\Q‹raw-char:1-3›\E
              0.1×\t-\v  0.05×\b  0.05×‹sequence-type›  0.05×(?#
members     → 5×‹member›  5×‹member›‹member›  2×‹member:3-4›  3×‹member:1-2›&&‹members›  0.05×&&‹member›
              0.05×‹member›&&
"""

JAVA = read_grammar(
    STRUCTURE, PERL_STYLE, _JAVA, specials="\\^$.[|()?*+{", class_specials="\\^-[]&", small=SMALL_PERL_STYLE
)
