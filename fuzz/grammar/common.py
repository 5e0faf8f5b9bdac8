"""The parts of the grammar that families share. See `notation`."""

STRUCTURE = r"""
pattern     → ‹body›
body        → 3×‹piece›  12×‹piece›‹sequence›  4×‹sequence›‹or›‹branches›  14×‹shape›  1.5×‹large›
branches    → 10×‹sequence›  4×‹sequence›‹or›‹sequence›  ‹sequence›‹or›‹sequence›‹or›‹branches›
              0.7×‹sequence›‹or›  0.7×‹or›‹sequence›  0.5×∅  0.7×‹words›  12×‹bare›
sequence    → 10×‹piece›  6×‹piece›‹piece›  1.5×‹piece›‹piece›‹sequence›  4×‹char›
# Most faults need a construct or two and nothing else in the way.
bare        → 8×‹char›  2×‹char›‹char›  3×‹char›‹or›‹char›  ‹char›‹or›  0.5×‹or›‹char›  2×‹char›‹quantifier›
              ‹capture›‹char›‹close›‹char›  ‹capture›‹char›‹close›‹or›‹char›  ‹dot-run›‹char›
piece       → 10×‹single›  7×‹single›‹quantifier›  ‹word›  2×‹anchor›  3×‹group›  3×‹group›‹quantifier›
              ‹reference›  0.5×‹reference›‹quantifier›  0.05×‹anchor›‹quantifier›  4×‹extension›
group       → ‹open›‹branches›‹close›
single      → 12×‹char›  ‹spelt-char›  8×‹set›
set         → 3×.  4×‹class›  4×‹type›
word        → ‹char:2-3›  0.3×‹char:4-6›
assertion   → ‹anchor›
repeated    → ∅  ‹quantifier›

class       → 5×[‹members›]  3×[^‹members›]  0.3×‹odd-class›
members     → 5×‹member›  5×‹member›‹member›  2×‹member:3-4›
odd-class   → []‹members›]  [^]‹members›]  [-‹members›]  [‹members›-]  [^-‹members›]  [‹members›^]
              [‹member›-‹member›]  [‹low›-‹high›-‹member›]  [--‹class-char›]  [%--]  []-a]  [‹members›[]
              [‹members›␣]  [‹members›.*$]  [\]]  [\\]  0.3×[]  0.3×[^]  0.3×[:alpha:]
              [‹class-char›-‹member›]  [‹member›-]  [[.‹members›]  [[=‹members›]  [[:‹members›]
              [\‹ascii-letter›]
posix-name  → alpha  digit  alnum  upper  lower  space  blank  punct  print  graph  cntrl  xdigit
# What a slip puts into a pattern, at any place.
slip        → (  )  [  ]  {  }  |  *  +  ?  \  ^  $  -  ,  :  <  >  =  !  #  '  &  .  0  1  9  8×‹inert›
inert       → ␣

bounds      → 3×‹min›,‹max›  2×‹min›  2×‹min›,
big-bounds  → 3×‹big-min›,‹max›  2×‹big-min›  ‹big-min›,  ‹min›,‹big-max›

# Shapes that engines optimise, or for which they must save and restore captures.
shape       → 3×‹prefixed›  4×‹overlap›  2×‹alternatives›  3×‹loop›  2×‹recalled›  1.5×‹anchored›
prefixed    → 3×‹lead›‹sequence›  2×‹lead›‹lead›‹single›  ‹lead›‹word›  ‹lead›‹single›‹or›‹lead›‹single›
              ‹single›‹lead›‹single›  ‹open›‹lead›‹or›‹sequence›‹close›‹sequence›
lead        → 4×‹single›‹optional›  4×‹assertion›  ‹dot-run›  ‹open›‹dot-run›‹close›  ‹group›‹optional›
              ‹open›‹sequence›‹or›‹close›  ‹open›‹assertion›‹close›‹repeated›  ‹reference›‹optional›
              2×‹extension›  ‹extension›‹optional›
dot-run     → 2×.*  .‹quantifier›
overlap     → 3×‹run›‹single›  3×‹set›‹quantifier›‹set›  ‹=single›‹quantifier›‹=single›‹repeated›
              2×‹run›‹lead›‹single›  2×‹run›‹assertion›  2×‹run›‹run›‹piece›  2×‹run›‹group›‹repeated›
              2×‹open›‹run›‹close›‹sequence›  ‹open›‹run›‹or›‹run›‹close›‹piece›  ‹piece›‹run›‹word›
run         → ‹single›‹quantifier›
alternatives → ‹words›  2×‹open›‹words›‹close›‹repeated›‹piece›  ‹piece›‹open›‹words›‹close›‹repeated›
              ‹open›‹words›‹close›‹open›‹words›‹close›
words       → ‹variant›‹next-variant:1-3›  ‹single›‹next-single:1-3›
next-variant → ‹or›‹variant›
next-single → ‹or›‹single›
variant     → 2×‹word›  2×‹=stem›‹char›  2×‹char›‹=stem›  2×‹=stem›  ‹char›  ‹=stem›‹run›  0.3×∅
stem        → ‹char›  ‹word›  0.3×‹set›
loop        → 2×‹open›‹run›‹close›‹quantifier›‹piece›  ‹open›‹run›‹close›‹quantifier›
              2×‹open›‹captured›‹or›‹sequence›‹close›‹quantifier›‹ending›
              2×‹open›‹captured›‹piece›‹or›‹sequence›‹close›‹repeated›‹ending›
              ‹open›‹captured›‹or›‹captured›‹close›‹quantifier›‹ending›
              ‹open›‹captured›‹quantifier›‹piece›‹close›‹quantifier›‹ending›
              ‹captured›‹quantifier›‹captured›‹repeated›‹ending›
ending      → ∅  2×‹piece›  0.5×$
captured    → ‹capture›‹branches›‹close›
recalled    → 2×‹captured›‹repeated›‹reference›‹repeated›‹ending›  ‹captured›‹piece›‹reference›‹ending›
              ‹capture›‹piece›‹or›‹piece›‹reference›‹close›‹repeated›‹ending›
              ‹open›‹captured›‹or›‹reference›‹ending›‹close›‹quantifier›‹ending›
anchored    → 2×^‹sequence›$  ^‹group›‹quantifier›$  ‹anchor›‹sequence›‹anchor›  2×‹sequence›‹anchor›

# Past the sizes at which engines change how they store things.
large       → 2×‹char:7-24›‹ending›  2×‹char:25-70›  ‹lead›‹char:8-40›  3×‹small-group:8-18›‹ending›
              2×‹small-group:9-14›‹last-reference›
              0.5×‹small-group:19-36›‹last-reference›  0.1×‹small-group:62-68›
              3×‹single›‹big-count›‹ending›  2×‹piece›‹single›‹big-count›‹ending›
              2×‹open›‹plain›‹close›‹big-count›‹ending›  3×‹wide-class›‹repeated›‹ending›
              2×‹open›‹variant›‹next-variant:6-20›‹close›‹ending›  ‹deep›‹ending›  ‹piece:8-14›
plain       → ‹single›  ‹word›  ‹char›‹or›‹word›  ‹capture›‹single›‹close›‹char›
small-group → 8×‹capture›‹char›‹close›  ‹capture›‹set›‹close›  ‹capture›‹char›‹close›‹optional›
              0.5×‹capture›‹close›  0.5×‹capture›‹char›‹or›‹char›‹close›
wide-class  → 2×[‹scattered:5-24›]  [^‹scattered:5-24›]
scattered   → 4×‹far-char›  2×‹far-low›-‹high›  ‹member›  ‹edge-char›  0.5×‹edge-low›-‹high›
deep        → ‹open›‹open›‹open›‹deeper›‹close›‹close›‹repeated›‹close›
deeper      → ‹piece›  3×‹open›‹deeper›‹close›  2×‹open›‹char›‹deeper›‹close›
"""

# What PCRE and Oniguruma both took from Perl.
PERL_STYLE = r"""
or          → |
capture     → 12×(‹numbered›  ‹named›
close       → )
quantifier  → 10×‹greedy›  4×‹greedy›?  2×‹greedy›+  0.15×‹greedy›‹greedy›  0.15×‹odd-count›
greedy      → 4×*  4×+  4×?  4×{‹bounds›}  0.3×{,‹max›}
optional    → 4×?  3×*  ??  *?  0.5×?+  0.5×*+  {0,‹max›}  0.7×{0}
big-count   → 4×{‹big-bounds›}  {‹big-bounds›}?  0.5×{‹big-bounds›}+
odd-count   → {  {,}  {}  {‹min›  {‹min›,‹max›  {␣‹min›␣}  {‹min›,␣‹max›}  {3,2}  {02}  {a}  {65536}  {100001}
              0.3×{50000}{50000}
              +(?#c)?  +␣?  +␣+  +\Q\E+  ␣+  (?#c)*

assertion   → 3×‹anchor›  4×‹lookaround›
lookaround  → 3×‹ahead›‹branches›)  3×‹behind›‹fixed-branches›)  ‹behind›‹bounded›)  0.3×‹behind›‹branches›)
ahead       → (?=  (?!
behind      → (?<=  (?<!
fixed-branches → 4×‹fixed›  ‹fixed›|‹fixed›  0.3×‹capture›‹word›)|‹capture›‹char›)  0.2×‹fixed›|  0.1×∅
fixed       → 6×‹fixed-piece›  3×‹fixed-piece›‹fixed-piece›  ‹fixed-piece:3-4›
fixed-piece → 14×‹single›  2×‹anchor›  ‹single›{‹min›}  1.5×‹open›‹fixed›)  0.7×‹open›‹single›|‹single›)
              ‹lookaround›  0.2×‹lookaround›‹quantifier›  0.3×‹reference›  0.3×‹open›‹fixed›){‹min›}
              0.4×‹extension›
bounded     → ‹single›?‹fixed›  ‹fixed›‹single›{‹min›,‹max›}  ‹open›‹char›|‹word›)‹fixed›
              ‹open›‹fixed›|‹fixed›)  ‹open›‹fixed›){‹min›,‹max›}  ‹fixed›‹single›??

type        → 12×‹shorthand›  3×‹property›  3×‹sequence-type›
shorthand   → 2×\d  2×\w  2×\s  \D  1.5×\W  1.5×\S  0.7×\h  0.5×\H
property    → 5×\p{‹property-name›}  3×\P{‹property-name›}  \p{^‹property-name›}  0.3×\P{^‹property-name›}
              \p‹major-category›  0.5×\P‹major-category›
              0.7×\p{‹padding›‹negation›‹padding›‹property-name›‹padding›}
negation    → ∅  ^
padding     → ∅  ␣  0.3×_  0.3×-
major-category → 3×L  M  2×N  P  S  Z  C
category    → 4×Lu  4×Ll  2×Lt  Lm  Lo  2×Mn  Mc  Me  3×Nd  Nl  No  Pc  Pd  Ps  Pe  Pi  Pf  Po  Sm  Sc  Sk  So
              Zs  Zl  Zp  Cc  Cf  Cn  Co  Cs  6×‹major-category›
script      → 4×Latin  3×Greek  2×Cyrillic  2×Han  2×Common  Inherited  Arabic  Hebrew  Hiragana  Katakana
              Hangul  Thai  Devanagari  Deseret  Unknown
binary      → Alphabetic  Uppercase  Lowercase  Cased  White_Space  Hex_Digit  ASCII  Emoji  Math  Dash
              Extended_Pictographic  Grapheme_Extend  ID_Start  ID_Continue
posix-class → 3×[:‹class-name›:]  [:^‹class-name›:]
class-name  → 6×‹posix-name›  word  0.5×ascii
control     → 3×\n  2×\r  \t  0.5×\f  0.3×\e  0.3×\a  0.5×\0  0.3×\00  0.3×\012  0.3×\cJ  0.3×\cm  0.2×\c?
              0.2×\c@
odd-escape  → \‹ascii-letter›  \‹ascii-punctuation›  0.3×\8  0.3×\18  0.3×\81  0.3×\400  0.3×\777  0.3×\x
              0.3×\xA
              0.2×\x{}  0.2×\x{110000}  0.2×\x{d800}  0.2×\x{␣61␣}  0.2×\x{000000061}  0.2×\x{6g}
              0.5×\c‹raw-char›  0.1×\800000000000  2×‹edge-code›
edge-code   → 3×\x{‹edge-hex›}  \o{‹edge-octal›}  \‹edge-octal›  0.5×\N{U+‹edge-hex›}  \c‹ascii-edge›
              0.3×\x{␣‹edge-hex›␣}  0.3×\o{␣‹edge-octal›␣}
inert       → 3×␣  2×\E  \Q\E  (?#)  0.5×␤
filler      → (?#c)  (?#)  0.2×(?#\))  ␣  ␤  #c␤  \␣  \#  0.3×#c  \Q‹raw-char:1-3›\E  0.3×\Q\E  0.3×\E
              0.3×\Q‹raw-char›
              ]  }
"""

# The vocabulary of the small patterns that `small` lists.
SMALL_PERL_STYLE = r"""
single      → a  b  .  [^a]  \s  \R  \1
quantifier  → *  +  ?  *?  +?  ??  *+  {2}  {0,2}
anchor      → ^  $  \b
open        → (  (?:  (?>  (?=  (?!  (?<=  (?<!
"""
