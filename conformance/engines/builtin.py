"""The built-in engines: what each is, what it needs and which options it takes. Imports none of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

_ON, _OFF = ("1", "0"), ("0", "1")

# Switches for single optimisations, with the words that triage uses for them.
OPTIMISATIONS = {
    "auto_possess": "auto-possessification",
    "start_optimize": "the start optimisations",
    "dotstar_anchor": "dot-star anchoring",
}
_PCRE1_OPTIONS = {"jit": _OFF, "optimize": _ON, "auto_possess": _ON, "start_optimize": _ON}
_PCRE2_OPTIONS = {**_PCRE1_OPTIONS, "dotstar_anchor": _ON}
_ONIGURUMA_OPTIONS = {"syntax": ("oniguruma", "perl", "java")}
_POSIX_OPTIONS = {"syntax": ("ere", "bre")}
_ECMASCRIPT_OPTIONS = {"syntax": ("none", "u", "v")}


@dataclass(frozen=True)
class Builtin:
    """`adapter` is a module or a script in adapters/. An option's first value is its default.

    An engine needs a shared library (under any of `libraries`, or `lib=`), a Python `module` or an
    `interpreter`, which is the command line before the script. That may need other `programs` too.
    In `libraries` and `how_to_get`, an option's name in braces stands for its value.

    `newest` is the last release that its dialect was checked against. An engine that `wraps_pcre2` is
    asked which release. One with a `letter` is asked which Unicode it has: with a character in place of
    the braces, that pattern matches the character only if it is a letter.
    """

    summary: str
    adapter: str
    lineage: str
    how_to_get: str = ""
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    libraries: tuple[str, ...] = ()
    module: str = ""
    interpreter: tuple[str, ...] = ()
    programs: tuple[str, ...] = ()
    newest: str = ""
    wraps_pcre2: bool = False
    letter: str = ""

    @property
    def option_names(self) -> list[str]:
        """All but `name`, which every engine takes."""
        return [*self.options, "lib"] if self.libraries else list(self.options)


BUILTINS = {
    "reference": Builtin("regexam's own oracle, in any dialect", "reference", "reference"),
    "pcre2": Builtin(
        "the system's PCRE2",
        "pcre2",
        "pcre",
        "apt install libpcre2-{width}-0",
        {**_PCRE2_OPTIONS, "width": ("8", "16", "32")},
        libraries=("libpcre2-{width}.so.0", "libpcre2-{width}.0.dylib"),
        newest="10.47",
    ),
    "pcre2-wheel": Builtin(
        "PCRE2 from PyPI's pcre2",
        "pcre2_wheel",
        "pcre",
        "pip install pcre2",
        _PCRE2_OPTIONS,
        module="pcre2",
        newest="10.47",
    ),
    "pcre1": Builtin(
        "the system's PCRE 8",
        "pcre1",
        "pcre",
        "apt install libpcre3",
        _PCRE1_OPTIONS,
        libraries=("libpcre.so.3", "libpcre.so.1", "libpcre.1.dylib"),
        newest="8.39",
    ),
    "gregex": Builtin(
        "GLib's GRegex",
        "gregex",
        "pcre",
        "apt install libglib2.0-0",
        libraries=("libglib-2.0.so.0", "libglib-2.0.0.dylib"),
        newest="2.84",
        wraps_pcre2=True,
    ),
    "oniguruma": Builtin(
        "the system's Oniguruma",
        "oniguruma",
        "oniguruma",
        "apt install libonig5",
        _ONIGURUMA_OPTIONS,
        libraries=("libonig.so.5", "libonig.5.dylib"),
        newest="6.9.10",
    ),
    "oniguruma-wheel": Builtin(
        "Oniguruma from PyPI's onigurumacffi",
        "oniguruma",
        "oniguruma",
        "pip install onigurumacffi",
        _ONIGURUMA_OPTIONS,
        module="_onigurumacffi",
        newest="6.9.10",
    ),
    "glibc": Builtin(
        "the GNU C library's regcomp",
        "glibc",
        "glibc",
        "use a system with glibc",
        _POSIX_OPTIONS,
        libraries=("libc.so.6",),
        newest="2.41",
        letter="[[:alpha:]]",
    ),
    "tre": Builtin(
        "TRE",
        "tre",
        "tre",
        "apt install libtre5",
        _POSIX_OPTIONS,
        libraries=("libtre.so.5", "libtre.5.dylib"),
        newest="0.9",
        letter="[[:alpha:]]",
    ),
    # The regex module began as a fork of re, but its parser and matcher have long been its own.
    "regex": Builtin(
        "PyPI's regex",
        "re_like",
        "regex",
        "pip install regex",
        module="regex",
        newest="2026.12",
        letter=r"\w",
    ),
    "re": Builtin("Python's re", "re_like", "sre", module="re", newest="3.13", letter=r"\w"),
    "re2": Builtin(
        "RE2 from PyPI's google-re2",
        "google_re2",
        "re2",
        "pip install google-re2",
        module="re2",
        newest="1.1",
        letter=r"\pL",
    ),
    "java": Builtin(
        "the JDK's java.util.regex",
        "JavaAdapter.java",
        "openjdk",
        "apt install default-jdk-headless",
        # Quick to start, small enough for the cap on memory, and silent on standard output.
        interpreter=("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx768m"),
        programs=("javac",),
        newest="21",
        letter=r"\pL",
    ),
    "perl": Builtin(
        "Perl", "perl.pl", "perl", "apt install perl", interpreter=("perl",), newest="5.36", letter=r"\pL"
    ),
    "ruby": Builtin(
        "Ruby's Onigmo",
        "ruby.rb",
        "oniguruma",
        "apt install ruby",
        interpreter=("ruby", "--disable-gems", "-W0"),
        newest="3.1",
        letter=r"\p{L}",
    ),
    "php": Builtin(
        "PHP's preg_match",
        "php.php",
        "pcre",
        "apt install php-cli",
        interpreter=("php", "-n"),
        newest="8.4",
        wraps_pcre2=True,
    ),
    "node": Builtin(
        "Node's RegExp, which is V8's",
        "node.js",
        "irregexp",
        "apt install nodejs",
        _ECMASCRIPT_OPTIONS,
        interpreter=("node",),
        newest="20",
        letter="(?<{}>[^a]+)",
    ),
    "quickjs": Builtin(
        "QuickJS-ng from PyPI's quickjs-ng",
        "quickjs",
        "quickjs",
        "pip install quickjs-ng",
        _ECMASCRIPT_OPTIONS,
        module="quickjs",
        newest="0.17",
        letter="(?<{}>[^a]+)",
    ),
}
