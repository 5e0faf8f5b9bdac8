"""The grammar of the PCRE family, and of the engines whose dialects extend it. See `notation`."""

from regexam.fuzz.grammar.common import PERL_STYLE, SMALL_PERL_STYLE, STRUCTURE
from regexam.fuzz.grammar.notation import read_grammar

_PCRE = r"""
pattern     → 30×‹body›  2×(?‹options›)‹front›‹body›  1.5×‹setting›‹front›‹body›
              0.2×‹setting›‹setting›‹front›‹body›
setting     → (*UCP)  (*UTF)  0.3×(*UTF8)  (*CR)  (*LF)  (*CRLF)  (*ANYCRLF)  (*ANY)  (*NUL)  (*BSR_ANYCRLF)
              (*BSR_UNICODE)  (*NOTEMPTY)  (*NOTEMPTY_ATSTART)  (*NO_AUTO_POSSESS)  (*NO_START_OPT)
              0.5×(*NO_DOTSTAR_ANCHOR)  0.3×(*NO_JIT)  0.5×(*CASELESS_RESTRICT)  0.5×(*TURKISH_CASING)
              0.2×(*LIMIT_MATCH=900000)  0.1×(*LIMIT_DEPTH=900000)  0.1×(*LIMIT_HEAP=900000)
              0.1×(*LIMIT_RECURSION=900000)
options     → 8×‹option›  2×-‹option›  ‹option›‹option›  ‹option›-‹option›  0.5×^  0.3×^‹option›  0.1×∅  0.1×-
              0.1×-‹option›-‹option›
option      → 8×i  3×m  3×s  2×x  U  0.5×J  0.5×n  0.5×xx  0.2×X  0.5×r  0.5×a  0.7×a‹ascii-option›
ascii-option → D  S  W  P  T

open        → 10×‹capture›  7×(?:  2.5×(?>  (?‹options›:  0.6×(?|  0.2×(*atomic:  0.3×‹script-run›
script-run  → (*sr:  (*asr:  0.3×(*script_run:  0.3×(*atomic_script_run:
named       → (?P<‹new-name›>  (?<‹new-name›>  0.5×(?'‹new-name›'  0.1×(?<‹odd-name›>‹numbered›
odd-name    → DEFINE  R  R1  1a  ∅  n‹raw-char›  ‹name-letter:30-34›  0.3×‹name-letter:127-130›
name-letter → n
ahead       → 10×(?=  8×(?!  0.3×(*pla:  0.3×(*nla:  0.1×(*positive_lookahead:  0.1×(*negative_lookahead:
              0.6×(*napla:  0.4×(?*  0.1×(*non_atomic_positive_lookahead:
behind      → 10×(?<=  8×(?<!  0.3×(*plb:  0.3×(*nlb:  0.1×(*positive_lookbehind:  0.1×(*negative_lookbehind:
              0.6×(*naplb:  0.4×(?<*  0.1×(*non_atomic_positive_lookbehind:
anchor      → 4×^  4×$  3×\b  2×\B  \A  \Z  \z  0.7×\G  0.1×[[:<:]]  0.1×[[:>:]]  0.2×\m  0.2×\M

extension   → ‹filler›  8×‹lookaround›  0.7×‹lookaround›‹quantifier›  3×‹conditional›
              0.7×‹conditional›‹quantifier›
              2×‹call›  ‹call›‹quantifier›  0.5×‹recursion›  3×‹verb›  1.5×(?‹options›)  2×\K
              0.3×‹callout›  0.7×(?|‹captured›|‹captured›‹ending›)  0.4×(?(DEFINE)‹captured›)
              0.4×‹captured›{0}  0.7×‹scan›  0.5×‹namesakes›  0.1×‹at-limit›
at-limit    → ‹single›{‹count-limit›}  ‹single›{‹min›,‹count-limit›}  ‹single›{‹count-limit›,}
              ‹edge-code›  [‹edge-code›]  [\0-‹edge-code›]  (*:‹name-letter:254-257›)
              (?<‹odd-name›>‹numbered›)  (?<=‹char›{‹min›,‹length-limit›})  (?C‹length-limit›)
              \g{‹count-limit›}  (?(VERSION‹version›)‹char›|‹char›‹char›)
count-limit → 65535  65534  65536
length-limit → 255  254  256
version     → ‹version-test›10.4‹digit›  ‹version-test›10  ‹version-test›9.‹digit›  ‹version-test›11
version-test → >=  =
digit       → 2  7  0  1  3  6  8  9
namesakes   → (?J)(?:(?<d>‹numbered›‹bare›)|(?<d>‹numbered›‹bare›))‹repeated›‹namesake-use›
namesake-use → \k<d>  (?(<d>)‹char›|‹char›)  (?&d)
reference   → 10×\‹number›  \g‹number›  \g{‹number›}  \g{-‹back›}  0.3×\g-‹back›  0.2×\g{+1}‹captured›
              0.5×(?P=‹name›)  0.5×\k<‹name›>  0.3×\k'‹name›'  0.3×\k{‹name›}  0.3×\g{‹name›}
              0.1×\g{␣‹number›␣}
last-reference → 2×\‹last›  \g{‹last›}  \g{-1}  (?‹last›)  (?(‹last›)‹char›|‹char›)
call        → 8×(?‹number›)  (?-‹back›)  0.5×(?+1)‹captured›  (?&‹name›)  0.5×(?P>‹name›)  0.5×\g<‹number›>
              0.3×\g'‹number›'  0.3×\g<‹name›>  0.2×\g'‹name›'  0.2×\g<-‹back›>  0.5×(?‹number›(‹number›))
              0.2×(?&‹name›(<‹name›>))
recursion   → ‹single›‹whole›‹optional›‹ending›  (?:‹single›‹whole›‹ending›|‹piece›)
              (?:‹bare›|‹single›‹whole›)
              2×‹capture›‹single›(?-1)‹ending›|‹sequence›)  ‹capture›‹sequence›|‹single›(?-1)‹reference›)
whole       → 4×(?R)  (?0)  0.5×\g<0>
conditional → 3×(?‹condition›‹sequence›|‹sequence›)  2×(?‹condition›‹sequence›)  0.5×(?‹condition›|‹sequence›)
              0.2×(?‹condition›)  0.05×(?‹condition›‹piece›|‹piece›|‹piece›)
condition   → 8×(‹number›)  6×‹lookaround›  0.5×(-‹back›)  0.2×(+1)‹captured›  0.5×(<‹name›>)  0.3×('‹name›')
              0.5×(‹name›)  (R)  0.5×(R‹number›)  0.3×(R&‹name›)  0.2×(VERSION>=10.4)  0.1×(VERSION=10.47)
              0.2×‹callout›‹lookaround›  0.1×(0)  0.1×(R9)  0.1×(9)
verb        → 2×(*ACCEPT)  (*F)  0.5×(*FAIL)  2×(*COMMIT)  2×(*PRUNE)  2×(*SKIP)  2×(*THEN)
              0.5×(*MARK:‹mark›)
              0.5×(*:‹mark›)  0.5×(*SKIP:‹mark›)  (*:‹=mark›)‹piece›(*SKIP:‹=mark›)  (*‹named-verb›:‹mark›)
              0.5×(*SKIP)(*F)  0.2×(*ACCEPT)‹quantifier›  0.1×(*‹named-verb›:)
named-verb  → PRUNE  THEN  COMMIT  ACCEPT  F
mark        → 2×m  n
callout     → (?C)  (?C1)  0.3×(?C255)  0.1×(?C256)  0.5×(?C"c")  0.3×(?C{c})
scan        → 4×(*scs:(‹number›)‹branches›)  (*scan_substring:(<‹name›>)‹branches›)
              (*scs:(‹number›,‹number›)‹branches›)

set         → 3×.  4×‹class›  4.5×‹type›  0.3×(?[‹set-expression›])
shorthand   → 2×\d  2×\w  2×\s  \D  1.5×\W  1.5×\S  0.8×\h  0.6×\H  0.8×\v  0.6×\V
sequence-type → 3×\R  2×\N  2×\X  0.3×\C
property-name → 10×‹category›  4×‹script›  2×‹binary›  Any  L&  0.3×Lc  Xan  Xsp  0.5×Xps  Xwd  0.5×Xuc
              0.7×sc=‹script›  0.7×scx:‹script›  0.5×bc=‹bidi-class›  0.1×Bidi_Class:‹bidi-class›
              0.1×greek  0.1×␣L␣  0.1×Letter  0.1×IsAlpha
bidi-class  → L  R  AL  EN  AN  ON  WS  NSM
spelt-char  → 6×‹code›  4×‹control›  ‹odd-escape›  0.5×\Q‹raw-char›\E
code        → 3×\x‹hex2›  4×\x{‹hex›}  \‹octal3›  0.5×\o{‹octal›}  0.3×\N{U+‹hex›}  0.2×\u‹hex4›
              0.1×\U0000‹hex4›  0.2×\N{‹character-name›}
character-name → LATIN␣SMALL␣LETTER␣A  DIGIT␣ONE  LF  0.5×digit␣one  0.3×greek:alpha
member      → 10×‹class-char›  5×‹low›-‹high›  4×‹shorthand›  2×‹posix-class›  2×‹property›  2×‹spelt-char›
              \x{‹low-hex›}-\x{‹high-hex›}  0.2×\b  0.05×[.a.]  0.05×[=a=]  0.05×\Q\E  0.05×‹sequence-type›
              0.1×\Q‹low›\E-\Q‹high›\E  0.1×\g  0.1×\k  0.05×&&  0.05×[‹members›]
set-expression → ‹operand›  4×‹operand›‹operator›‹operand›  ‹operand›‹operator›‹operand›‹operator›‹operand›
operand     → 5×[‹members›]  [^‹members›]  2×‹shorthand›  ‹property›  ‹posix-class›  0.5×\x{‹hex›}  !‹operand›
              (‹set-expression›)  0.3×␣‹operand›␣
operator    → +  |  2×&  2×-  2×^
"""

PCRE = read_grammar(
    STRUCTURE, PERL_STYLE, _PCRE, specials="\\^$.[|()?*+{", class_specials="\\^-[]", small=SMALL_PERL_STYLE
)
