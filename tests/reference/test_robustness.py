"""No input makes the reference raise anything but its own errors, or use unbounded resources."""

import resource
import subprocess
import sys

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from support import ROOT

import regexam
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.tree import walk

SYNTAX = r"""
a b é ß 0 1 8 , - ^ $ . | ( ) [ ] [^ { } * + ? {2} {,2} # : = ! < > ' & && ~ \ \Q \E \d \b \K \N \R \X
\C \1 \0 \g \g{ \g< \k< \x \x{ \o{ \u \c \M- \p{ L} \( \) \{ \} (? (?: (?> (?= (?<= (?<! (?| (?# (?(
(?(1) (?<n> (?P (?&n) (?1) (?R) (?i) (?x) (?C (?[ ]) (?~ (?~| (?{ (* (*F) (*ACCEPT) (*THEN) (*SKIP:m)
(*UTF) (*scs:(1) (*MAX{ [:alpha:] [: :] [. .] [= =] [[:<:]] 99999999999999999999 \q{ -- \u{
"""
PATTERNS = st.lists(st.sampled_from(SYNTAX.split()) | st.characters(), max_size=10).map("".join)


@pytest.mark.parametrize("dialect", DIALECTS)
@seed(1)
@settings(max_examples=120, deadline=None, database=None)
@given(pattern=PATTERNS, subject=st.text("ab\né", max_size=4), data=st.data())
def test_any_pattern_is_answered_or_rejected_at_a_position(dialect, pattern, subject, data):
    flag = data.draw(st.sampled_from(["", *sorted(DIALECTS[dialect].flags)]))
    mode = data.draw(st.sampled_from(DIALECTS[dialect].modes))
    try:
        compiled = regexam.compile(pattern, dialect, flag, mode)
        match = compiled.search(subject, budget=5000)
    except regexam.PatternError as error:
        assert 0 <= error.position <= len(pattern)
    except regexam.LimitError:
        pass
    else:
        assert match is None or len(match.spans) == compiled.group_count + 1
        spans = [node.span for node in walk(compiled._program.pattern.root)]
        assert all(0 <= start <= end <= len(pattern) for start, end in spans)


def run_capped(code):
    """Runs code with too little memory and processor time for anything but linear work."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    command = [sys.executable, "-P", "-c", f"import regexam\n{code}"]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.mark.parametrize("dialect", ["pcre2", "oniguruma", "posix-ere", "java", "re2", "ecmascript"])
@pytest.mark.slow
def test_a_long_subject_needs_no_stack(dialect):
    code = f"print(regexam.compile('^(a|b)*$', {dialect!r}).search('ab' * 100_000).spans)"
    assert run_capped(code) == "((0, 200000), (199999, 200000))"


def test_nested_counts_are_not_unrolled():
    assert run_capped("print(regexam.compile('(?:a{65535}){65535}').search('aaa'))") == "None"


@pytest.mark.parametrize(
    ("dialect", "openers"),
    [
        ("pcre2", ["(", "[", "(?<=", "(?(?=", "(?[("]),
        ("gregex", ["(", "(?(?="]),
        ("oniguruma", ["(", "[", "(?<=", "(?(", "(?~", "(?i)"]),
        ("posix-ere", ["(", "["]),
        ("posix-bre", ["\\("]),
        ("ecmascript-v", ["(", "[", "(?<=", "[^a--"]),
    ],
)
def test_a_flood_of_open_brackets_is_rejected(dialect, openers):
    code = f"""
for opener in {openers!r}:
    try:
        regexam.compile(opener * 200_000, {dialect!r})
    except regexam.PatternError:
        print(opener)
"""
    assert run_capped(code).split() == openers


def test_runaway_backtracking_is_a_limit_not_a_guess():
    with pytest.raises(regexam.LimitError):
        regexam.compile(r"(a+)*(a+)*(a+)*\1\2\3\d").search("a" * 200, budget=100_000)


def test_endless_recursion_is_a_limit():
    with pytest.raises(regexam.LimitError, match="calls itself"):
        regexam.compile("(?R)").search("a")


@pytest.mark.parametrize("family", ["pcre", "oniguruma", "posix", "java", "re2", "ecmascript"])
@pytest.mark.slow
def test_the_atheris_target_runs_clean(family, tmp_path):
    pytest.importorskip("atheris")
    command = [sys.executable, ROOT / "scripts" / "fuzz_parser.py", family, "-runs=3000", "-seed=1"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-2000:]
    assert "Done 3000 runs" in done.stderr
