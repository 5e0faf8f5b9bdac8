"""The grammar of Oniguruma's syntaxes and of Ruby. See `notation`."""

from regexam.fuzz.grammar.common import PERL_STYLE, SMALL_PERL_STYLE, STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_ONIGURUMA = r"""
pattern     → 30×‹body›  3×(?‹options›)‹front›‹body›  0.7×(?‹whole-option›)‹front›‹body›
              0.2×(?‹whole-option›:‹front›‹body›)
whole-option → Ii  I  C  L
options     → 8×‹option›  2×-‹option›  ‹option›‹option›  ‹option›-‹option›  0.7×y{w}  0.3×y{g}  0.1×∅  0.1×-
option      → 10×i  3×m  2×x  2×s  W  0.7×D  0.7×S  P  0.7×a  0.7×u  0.3×d

open        → 10×‹capture›  7×(?:  2.5×(?>  1.2×(?‹options›:
named       → 2×(?<‹new-name›>  (?'‹new-name›'  0.2×(?P<‹new-name›>
quantifier  → 10×‹greedy›  4×‹greedy›?  2×‹greedy›+  ‹greedy›‹greedy›  0.3×‹greedy›?‹greedy›  0.3×{3,‹min›}
              0.15×‹odd-count›
anchor      → 4×^  4×$  3×\b  2×\B  \A  \Z  \z  0.7×\G  0.5×\y  0.5×\Y

extension   → ‹filler›  9×‹lookaround›  0.3×‹lookaround›‹quantifier›  3×‹conditional›
              0.7×‹conditional›‹quantifier›  2×‹call›  ‹call›‹quantifier›  0.7×‹recursion›  3×‹absent›
              0.5×‹absent›‹quantifier›  1.5×(?‹options›)  1.5×\K  ‹callout›  0.4×‹captured›{0}
              ‹namesakes›
namesakes   → (?:(?<d>‹numbered›‹bare›)|(?<d>‹numbered›‹bare›))‹repeated›‹namesake-use›
namesake-use → \k<d>  (?(<d>)‹char›|‹char›)  0.1×\g<d>
reference   → 10×\‹number›  \k<‹number›>  0.3×\k'‹number›'  \k<-‹back›>  0.2×\k<+1>‹captured›  1.5×\k<‹name›>
              0.3×\k'‹name›'  0.4×\k<‹number›‹level›>  0.4×\k<‹name›‹level›>  0.1×(?P=‹name›)
level       → 3×+0  +1  -1  0.5×-0
last-reference → 2×\‹last›  \k<‹last›>  \k<-1>  \g<‹last›>  (?(‹last›)‹char›|‹char›)
call        → 6×\g<‹number›>  0.5×\g'‹number›'  \g<-‹back›>  0.5×\g<+1>‹captured›  2×\g<‹name›>
              0.3×\g'‹name›'
              0.5×(?‹number›)  0.3×(?&‹name›)  0.2×(?-‹back›)  0.1×(?P>‹name›)
recursion   → ‹single›‹whole›‹optional›‹ending›  (?:‹single›‹whole›‹ending›|‹piece›)
              2×‹capture›‹single›\g<-1>‹ending›|‹sequence›)  ‹capture›‹sequence›|‹single›\g<-1>‹reference›)
              (‹numbered›(‹numbered›‹single›)\g<-2>?\k<-1‹level›>)
whole       → 4×\g<0>  0.5×\g'0'  0.5×(?R)
conditional → 3×(?‹condition›‹sequence›|‹sequence›)  2×(?‹condition›‹sequence›)  0.5×(?‹condition›|‹sequence›)
              0.7×(?‹condition›)  0.2×(?‹condition›‹piece›|‹piece›|‹piece›)
condition   → 8×(‹number›)  2×(‹sequence›)  (‹lookaround›)  ‹lookaround›  0.5×(-‹back›)  0.2×(+1)‹captured›
              0.5×(<‹number›>)
              (<‹name›>)  0.3×('‹name›')  0.3×(‹number›‹level›)  0.2×(<‹name›‹level›>)  0.2×(*FAIL)
absent      → 5×(?~‹avoided›)  3×(?~|‹avoided›|‹sequence›)  2×(?~|‹avoided›)  0.5×(?~|‹avoided›)‹piece›(?~|)
avoided     → 3×‹word›  3×‹single›  3×‹sequence›  0.5×(?:‹branches›)  0.2×∅
callout     → 3×(*FAIL)  (*MISMATCH)  (*SKIP)  0.1×(*ERROR)  2×(*MAX{‹max›})  0.5×(*MAX{‹max›,‹direction›})
              0.3×(*COUNT)  2×(?:‹counter›‹single›)‹quantifier›(*CMP{T,‹comparison›,‹min›})
              0.5×‹counter›‹piece›(*MAX{T})  0.5×(?{c})  0.3×(?{{c}}[tag]‹direction›)
counter     → (*COUNT[T])  (*COUNT[T]{‹direction›})  0.5×(*TOTAL_COUNT[T])
direction   → X  >  <
comparison  → ==  !=  <  >  <=  >=

sequence-type → 3×\R  2×\N  2×\O  2×\X
property-name → 7×‹category›  4×‹script›  2×‹binary›  7×‹posix-property›  Any  0.3×Assigned  0.3×LC
              0.3×Letter
              0.3×InBasicLatin  0.2×In_Greek_and_Coptic  0.2×Newline  0.1×greek  0.1×␣L␣
posix-property → Alpha  Digit  Alnum  Upper  Lower  Space  Blank  Punct  Print  Graph  Cntrl  XDigit  Word
              ASCII
spelt-char  → 6×‹code›  4×‹control›  ‹odd-escape›  0.3×\v  0.3×\C-j  0.2×\M-a  0.2×\M-\C-a
code        → 3×‹encoded›  3×\x{‹hex›}  2×\u‹hex4›  0.5×\o{‹octal›}  0.5×\u{‹hex›}  0.3×\x{‹hex›␣‹hex›}
              0.3×\x‹hex2›  0.5×\‹octal3›
member      → 10×‹class-char›  5×‹low›-‹high›  4×‹shorthand›  2.5×‹posix-class›  2×‹property›  2×‹spelt-char›
              0.7×\x{‹low-hex›}-\x{‹high-hex›}  1.5×[‹member›‹more-members›]  1.5×[^‹member›‹more-members›]
              0.2×\b  0.05×‹sequence-type›  0.05×[:alpha]  0.05×[:nothing:]
more-members → 2×∅  ‹member›
members     → 5×‹member›  5×‹member›‹member›  2×‹member:3-4›  2×‹member›‹more-members›&&‹members›
              0.1×&&‹member›  0.1×‹member›&&
"""

ONIGURUMA = read_grammar(
    STRUCTURE,
    PERL_STYLE,
    _ONIGURUMA,
    specials="\\^$.[|()?*+{",
    class_specials="\\^-[]&",
    small=SMALL_PERL_STYLE,
)
