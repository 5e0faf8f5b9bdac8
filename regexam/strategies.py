"""Hypothesis strategies for patterns and subjects, from the fuzzer's own grammar.

`dialect` is a dialect's name, or the path of a dialect file. Examples shrink towards `a`.
"""

from collections.abc import Iterable
from os import PathLike, fspath
from typing import TypeVar, cast

from hypothesis import reject
from hypothesis import strategies as st

from regexam.conformance.files.dialects import load_dialect
from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import Question
from regexam.fuzz.dice import chance
from regexam.fuzz.strategies.hypothesis import drawn_roll, drawn_swarm
from regexam.fuzz.strategies.trials import Swarms, Target
from regexam.fuzz.subjects import Deriver
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode

__all__ = ["Question", "patterns", "questions", "subjects"]

_Name = TypeVar("_Name", bound=str)


def patterns(
    dialect: str | PathLike[str] = "pcre2",
    *,
    flags: Iterable[str] = (),
    mode: Mode = "text",
    valid: bool = True,
) -> st.SearchStrategy[str]:
    """Patterns that the dialect accepts under `flags`. Without `valid`, near misses that it rejects."""
    loaded, flags = load_dialect(fspath(dialect)), _as_tuple(flags)
    _check_support(loaded, flags, (mode,))
    swarms = Swarms(Target(loaded, frozenset(), (mode,)))

    def is_wanted(pattern: str) -> bool:
        compiled = compile_or_rule(Question(pattern, flags, mode), loaded)
        return not (valid or compiled.gap) if isinstance(compiled, Ruling) else valid

    @st.composite
    def written(draw: st.DrawFn) -> str:
        swarm = drawn_swarm(draw, swarms)
        pattern = swarm.undamaged_pattern()
        for _ in range(0 if valid else 5):
            if is_wanted(pattern):
                break
            pattern = swarm.damaged(pattern)
        return pattern

    return written().filter(is_wanted)


def subjects(
    pattern: str, dialect: str | PathLike[str] = "pcre2", *, flags: Iterable[str] = (), mode: Mode = "text"
) -> st.SearchStrategy[str]:
    """Strings that match `pattern`, near misses, and short strings of its letters.

    Raises PatternError if the dialect rejects the pattern.
    """
    parsed = parse_pattern(pattern, load_dialect(fspath(dialect)), _as_tuple(flags), mode)

    @st.composite
    def derived(draw: st.DrawFn) -> str:
        return Deriver(parsed, mode, drawn_roll(draw)).any_text()

    return derived()


def questions(
    dialect: str | PathLike[str] = "pcre2",
    *,
    flags: Iterable[str] | None = None,
    modes: Iterable[Mode] | None = None,
) -> st.SearchStrategy[Question]:
    """A valid pattern with flags, a mode, a subject and a start offset.

    `flags` and `modes` are those to choose from; by default, all that the dialect has.
    """
    loaded = load_dialect(fspath(dialect))
    flags = loaded.flags if flags is None else frozenset(_as_tuple(flags))
    modes = loaded.modes if modes is None else _as_tuple(modes)
    _check_support(loaded, flags, modes)
    swarms = Swarms(Target(loaded, flags, modes))

    @st.composite
    def asked(draw: st.DrawFn) -> Question:
        swarm, roll = drawn_swarm(draw, swarms), drawn_roll(draw)
        question = swarm.question()
        compiled = compile_or_rule(question, loaded)
        if isinstance(compiled, Ruling):
            reject()
        deriver = Deriver(compiled.pattern, swarm.mode, roll)
        text = deriver.any_text()
        text, start = deriver.with_start(text) if chance(roll, 0.15) else (text, 0)
        return question._replace(subject=text, start=start)

    return asked()


def _as_tuple(names: Iterable[_Name]) -> tuple[_Name, ...]:
    """One name may stand for a list of one."""
    return (cast(_Name, names),) if isinstance(names, str) else tuple(names)


def _check_support(dialect: Dialect, flags: Iterable[str], modes: tuple[Mode, ...]) -> None:
    """Raises UnsupportedError at once, for a flag or mode that the dialect lacks."""
    if not modes:
        raise UnsupportedError("there is no mode to choose from")
    for mode in modes:
        parse_pattern("a", dialect, (), mode)
    for flag in flags:
        parse_pattern("a", dialect, (flag,), modes[0])
