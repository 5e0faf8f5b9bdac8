"""The built-in adapters, each against its real engine."""

import re
import shutil
from pathlib import Path

import pytest
from installed import require_engine

from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.catalogue import variants
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import FLAG_EFFECTS, smoke_test
from regexam.conformance.errors import EngineError
from regexam.conformance.questions import NoResult, Question, Request, Subject
from regexam.reference_engine.flags import FLAGS

ERROR, LIMIT, UNSUPPORTED = NoResult("error"), NoResult("limit"), NoResult("unsupported")
EVERY_ENGINE = [spec for name in BUILTINS for spec in variants(name)]
CANNOT_BE_ASKED = {
    "pcre1": {"NUL in a pattern"},
    "gregex": {"NUL in a pattern"},
    "glibc": {"NUL in a pattern"},
    "java": {"bytes mode"},
    "tre": {"a start offset", "a start offset past ASCII"},
    "node": {"bytes mode"},
    "quickjs": {"bytes mode"},
    **{kind: {"every match from an offset"} for kind in ("oniguruma", "oniguruma-wheel", "ruby")},
}


@pytest.fixture
def ask(running):
    def ask(spec, pattern, subject, flags="", mode="text", start=0):
        return running(spec).ask_one(Question(pattern, tuple(sorted(flags.split())), mode, subject, start))

    return ask


@pytest.mark.parametrize("spec", [*EVERY_ENGINE, "oniguruma:syntax=perl", "oniguruma-wheel:syntax=java"])
def test_every_adapter_passes_the_smoke_test(running, spec):
    engine = running(spec)
    assert engine.name == spec
    assert re.match(r"\d+\.\d+", engine.version)
    results = list(smoke_test(engine))
    assert [result for result in results if result.status == "fault"] == []
    unsupported = {result.title for result in results if result.status == "unsupported"}
    assert unsupported == CANNOT_BE_ASKED.get(engine.parsed_spec.kind, set())


@pytest.mark.parametrize("name", BUILTINS)
def test_an_engine_reports_its_lineage(running, name):
    assert running(name).lineage == BUILTINS[name].lineage


def test_the_smoke_test_shows_the_effect_of_every_flag(ask):
    assert FLAG_EFFECTS.keys() == FLAGS.keys()
    # Each is asked of an engine in which the flag is off by default.
    engines = {"capture_group": "oniguruma-wheel", "newline_lf": "gregex"}
    for flag, (pattern, subject, answer) in FLAG_EFFECTS.items():
        assert ask(engines.get(flag, "pcre1"), pattern, subject) != answer, flag


@pytest.mark.parametrize("spec", ["pcre2-wheel", "pcre2-wheel:jit=1"])
def test_the_wheel_is_plain_pcre2(ask, running, spec):
    assert ask(spec, r"\x{41}", "A") == ((0, 1),)
    assert ask(spec, r"\u0041", "A") == ERROR
    assert ask(spec, r"\w", "é") is None
    assert ask(spec, r"(*UCP)\w", "é") == ((0, 1),)
    assert ask(spec, "(*LF).", "\n\r", "newline_cr") == ((1, 2),)
    assert ask(spec, "ab)", "").detail.endswith(("at offset 2", "at offset 3"))
    assert ask(spec, r"\C", "a") == UNSUPPORTED
    assert running(spec).flags == FLAGS.keys() - {"capture_group"}


@pytest.mark.parametrize("name", ["pcre2", "pcre2-wheel", "pcre1"])
def test_the_interpreter_never_stands_in_for_the_jit(ask, name):
    beyond_the_jit = "(?(?C1)(?=a)a)" if name == "pcre1" else "(*NO_JIT)a"
    assert ask(name, beyond_the_jit, "a") == ((0, 1),)
    assert ask(f"{name}:jit=1", beyond_the_jit, "a") == UNSUPPORTED
    # Only the interpreter heeds a depth limit.
    shallow = "(*LIMIT_RECURSION=1)(a|b)+c"
    assert ask(name, shallow, "abc", "anchored") == LIMIT
    assert ask(f"{name}:jit=1", shallow, "abc", "anchored") == ((0, 3), (1, 2))


@pytest.mark.parametrize("name", ["pcre2", "pcre2-wheel", "pcre1"])
@pytest.mark.parametrize(
    ("switch", "pattern", "subject", "optimised", "unoptimised"),
    [
        ("start_optimize", "(*COMMIT)abc", "xabc", ((1, 4),), None),
        ("auto_possess", r"(*LIMIT_MATCH=50)^a+\d", "a" * 99, None, LIMIT),
    ],
)
def test_each_switch_reaches_the_library(ask, name, switch, pattern, subject, optimised, unoptimised):
    assert ask(name, pattern, subject) == optimised
    assert ask(f"{name}:{switch}=0", pattern, subject) == unoptimised
    assert ask(f"{name}:optimize=0", pattern, subject) == unoptimised


@pytest.mark.parametrize(
    "spec", ["pcre2", "pcre2:jit=1", "pcre2-wheel", "pcre1", "gregex", "oniguruma", "oniguruma-wheel", "php"]
)
def test_giving_up_is_a_limit_for_that_subject_alone(running, spec):
    request = Request(r"^(a|aa)+\1\d", (), "text", (Subject("a" * 60 + "-1"), Subject("aa1")))
    assert running(spec).ask([request]) == [[LIMIT, ((0, 3), (0, 1))]]


@pytest.mark.parametrize("spec", ["pcre2", "pcre2:jit=1", "pcre2-wheel", "pcre1:jit=1", "oniguruma", "php"])
def test_the_limits_leave_room_for_long_subjects(ask, spec):
    assert ask(spec, "^(a|b)*$", "ab" * 100_000) == ((0, 200_000), (199_999, 200_000))


@pytest.mark.parametrize(
    ("spec", "pattern"),
    [("pcre1", "^(a|b)*$"), ("perl", "^(?:a|bc?)*$"), ("perl", "(?R)"), ("pcre2", "(?R)")],
)
def test_running_out_of_depth_is_a_limit(ask, spec, pattern):
    assert ask(spec, pattern, "ab" * 200_000) == LIMIT


@pytest.mark.parametrize("spec", ["pcre2", "pcre2-wheel", "pcre1", "gregex", "php"])
def test_a_pattern_too_large_for_the_build_is_a_limit(ask, spec):
    assert ask(spec, "(?:(?:ab){60000}){60000}", "a") == LIMIT
    assert ask(spec, "(expression is too large", "a") == ERROR
    assert ask(spec, r"\x{110000}", "a") == ERROR


def test_an_error_code_with_no_message_is_a_crash(ask):
    answer = ask("pcre2-wheel:optimize=0", "(?2)(?=()((*ACCEPT)))", "")
    assert answer == NoResult("crash")
    assert "error code" in answer.detail


@pytest.mark.parametrize("spec", ["oniguruma", "oniguruma-wheel"])
def test_oniguruma_does_not_cut_deep_calls_short(ask, spec):
    assert ask(spec, r"\A(a\g<1>?b)\z", "a" * 500 + "b" * 500) == ((0, 1000), (0, 1000))


def test_a_match_may_end_before_it_starts(ask):
    assert ask("pcre1", r"(?=ab\K)", "ab") == ((2, 0),)


def test_an_impossible_span_fails_its_subject_alone(running):
    request = Request(r"a?\0?", (), "text", (Subject("a\u0f53"), Subject("a")))
    [[split, sound]] = running("tre").ask([request])
    assert (split, sound) == (NoResult("crash"), ((0, 1),))
    assert "impossible span" in split.detail


def test_a_single_code_unit_may_split_a_character(ask):
    assert ask("pcre2", r"\C", "é") == UNSUPPORTED
    assert ask("pcre2", r"\C\C", "é") == ((0, 1),)


@pytest.mark.parametrize(
    "spec", ["pcre2", "pcre2-wheel", "pcre1", "gregex", "oniguruma", "perl", "ruby", "php"]
)
def test_a_start_offset_keeps_what_comes_before(ask, spec):
    assert ask(spec, r"(?<=é)\Gb", "ébb", start=1) == ((1, 2),)
    assert ask(spec, r"\Ab", "ab", start=1) is None


def test_glibc_keeps_what_comes_before_a_start_offset(ask):
    assert ask("glibc", r"^b|\<b", "ab", start=1) is None


@pytest.mark.parametrize("spec", ["glibc", "tre", "ruby", "perl", "php", "oniguruma", "gregex"])
def test_modes_can_alternate(ask, spec):
    for _ in range(2):
        assert ask(spec, "^.$", "Ā") == ((0, 1),)
        assert ask(spec, "^..$", "\xc4\x80", mode="bytes") == ((0, 2),)


def test_named_groups_are_listed_once_by_php(ask):
    assert ask("php", "(?<x>a)(*:m)(b)", "ab") == ((0, 2), (0, 1), (1, 2))


def test_perl_runs_no_pattern_as_code(ask, tmp_path):
    code = f"open(my $f, '>', '{tmp_path}/ran')"
    for pattern in (
        f"(?{{ {code} }})",
        f"(??{{ {code} }})",
        f"(?(?{{ {code} }})a|b)",
        f"(?{{ BEGIN {{ {code} }} }})",
    ):
        assert ask("perl", pattern, "a") == UNSUPPORTED
    for pattern in (r"\p{main::IsA}", r"[\P{ JSON::PP::InB }]", r"\p{utf8'IsC}"):
        assert ask("perl", pattern, "a") == UNSUPPORTED
    for pattern in (f"@{{[ {code} ]}}", f"${{\\ {code} }}", f"a/; {code}; /"):
        assert ask("perl", pattern, "-") in (None, ERROR)
    assert ask("perl", "@ARGV/'", "@ARGV/'") == ((0, 7),)
    assert list(tmp_path.iterdir()) == []


def test_ruby_runs_no_pattern_as_code(ask, tmp_path):
    for pattern in (f"#{{File.write('{tmp_path}/ran', '')}}", f"/; File.write('{tmp_path}/ran', ''); /"):
        assert ask("ruby", pattern, "a") is None
    assert ask("ruby", "#{1+1}", "2 #{11}") == ((2, 7),)
    assert list(tmp_path.iterdir()) == []


def test_no_pattern_escapes_its_php_delimiters(ask):
    for literal in ("a/i", "a/e", "/~#%@!;`", "/~#%@!;`\x01\x02\x03\x04\x05\x06\x07\x08i", "a\0/i"):
        assert ask("php", literal, f"A{literal}") == ((1, 1 + len(literal)),)
    assert ask("php", r"\Q{${exit()}}", "{${exit()}}") == ((0, 11),)
    assert ask("php", "\\Qa\\", "a\\") == UNSUPPORTED
    assert ask("php", "".join(map(chr, range(256))), "", mode="bytes") == UNSUPPORTED


@pytest.mark.parametrize("name", ["node", "quickjs"])
def test_a_javascript_engine_tells_its_limits_from_rejections(ask, name):
    assert ask(name, "()" * 70_000, "a") == LIMIT
    assert ask(name, "^(?:(a)|b)*$", "ab" * 8_000_000) == LIMIT
    assert ask(name, "(: Too many captures", "a") == ERROR


@pytest.mark.parametrize("name", ["node", "quickjs"])
def test_each_javascript_syntax_has_its_flag_and_its_dialect(ask, running, name):
    specs = variants(name)
    assert [running(spec).dialect.name[-2:] for spec in specs[1:]] == ["-u", "-v"]
    assert [ask(spec, r"[\u{61}&&a]", "u&a") for spec in specs] == [((0, 1),), ((1, 2),), ((2, 3),)]


def test_a_command_line_is_not_given_to_a_shell(tmp_path):
    with pytest.raises(EngineError):
        Engine(f"cmd:true $(touch {tmp_path}/one) ; touch {tmp_path}/two")
    assert list(tmp_path.iterdir()) == []


def test_lib_loads_the_build_that_it_names(tmp_path, monkeypatch, running):
    require_engine("oniguruma")
    import _onigurumacffi

    bundled = Path(_onigurumacffi.__file__).with_name("onigurumacffi.libs").glob("libonig*")
    shutil.copy(next(bundled), tmp_path / "my build, é.so")
    monkeypatch.chdir(tmp_path)
    with Engine("oniguruma:lib=my build, é.so") as engine:
        assert (engine.name, engine.version) == ("oniguruma", running("oniguruma-wheel").version)
        assert engine.dialect.name == "oniguruma@6.9.10"
    with pytest.raises(EngineError, match="another kind of library"):
        Engine("pcre2:lib=my build, é.so")
    with pytest.raises(EngineError, match=r"no library file missing\.so"):
        Engine("pcre2:lib=missing.so")
