"""Oniguruma's releases, its Perl and Java syntaxes, and Ruby's fork of it."""

from regexam.reference_engine.dialect import Dialect

_FLAGS = "caseless dotall extended capture_group no_auto_capture notbol noteol notempty anchored".split()
NEWEST = Dialect.base("oniguruma@6.9.10", "Oniguruma 6.9.10", "oniguruma", (), _FLAGS)
DIALECTS: tuple[Dialect, ...] = (
    NEWEST.release("oniguruma@6.9.2", "Oniguruma 6.9.2", {}),
    NEWEST.release("oniguruma@6.9.8", "Oniguruma 6.9.8", {}),
    NEWEST,
    NEWEST.release("oniguruma-perl", "Oniguruma 6.9.10, ONIG_SYNTAX_PERL", {}),
    NEWEST.release("oniguruma-java", "Oniguruma 6.9.10, ONIG_SYNTAX_JAVA", {}),
    NEWEST.extend("ruby", "Ruby 3.1", {}, ["caseless", "dotall", "extended"]),
)
