"""Reads the calls in Oniguruma's C tests: x2, x3, n and e. Text is UTF-8 and offsets count bytes."""

import re
from collections.abc import Iterator

from regexam.conformance.cases.model import Case, Check, Group
from regexam.conformance.exchange.c_strings import unescaped
from regexam.conformance.exchange.source import Source, character_span, in_mode
from regexam.conformance.exchange.tally import NotCarriedError
from regexam.conformance.questions import Subject

SIGNATURE = re.compile(r'^[ \t]*(?:x2|x3|n|e)[ \t]*\([ \t]*"', re.MULTILINE)

_ARGUMENT_COUNTS = {"x2": 4, "x3": 5, "n": 2, "e": 3}
_MAX_GROUP = 1000
_TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?(?:\*/|\Z)|\#(?:\\.|[^\n])*+|"(?:\\.|[^"\\\n])*+"?|'(?:\\.|[^'\\\n])*+'?|-?\w+|\S""",
    re.DOTALL | re.ASCII,
)
_SEARCH_LIMIT = re.compile("RETRY_LIMIT|MATCH_STACK_LIMIT|LIMIT_IN_SEARCH|TIME_LIMIT")


def read(source: Source) -> Iterator[Case]:
    source.require_utf8()
    tokens = _tokens(source.data)
    open_conditionals = 0
    before = ("", "")
    for line, token in tokens:
        if token.startswith("#"):
            directive = token[1:].lstrip()
            open_conditionals += directive.startswith("if") - directive.startswith("endif")
        elif token == "(" and before[1] in _ARGUMENT_COUNTS and before[0] not in ("void", "int"):
            arguments = _arguments(tokens)
            with source.tally.attempt(source.place(line)):
                if open_conditionals > 0:
                    raise NotCarriedError("a test under #if, which depends on the build")
                yield _case(source.case_id(line), before[1], arguments)
        before = before[1], token


def _tokens(code: str) -> Iterator[tuple[int, str]]:
    line, counted_to = 1, 0
    for token in _TOKEN.finditer(code):
        line += code.count("\n", counted_to, token.start())
        counted_to = token.start()
        if not token[0].startswith(("//", "/*")):
            yield line, token[0]


def _arguments(tokens: Iterator[tuple[int, str]]) -> list[list[str]]:
    arguments: list[list[str]] = [[]]
    depth = 1
    for _, token in tokens:
        depth += (token == "(") - (token == ")")
        if depth == 0 or token == ";":
            break
        if token == "," and depth == 1:
            arguments.append([])
        else:
            arguments[-1].append(token)
    return arguments


def _case(id: str, function: str, arguments: list[list[str]]) -> Case:
    if len(arguments) != _ARGUMENT_COUNTS[function]:
        raise NotCarriedError(f"a call of {function} with other than {_ARGUMENT_COUNTS[function]} arguments")
    pattern, data = _string(arguments[0]), _string(arguments[1])
    subject = Subject(in_mode(data, "text"))
    if function == "n":
        check = Check(subject, None)
    elif function == "e":
        if _SEARCH_LIMIT.search("".join(arguments[2])):
            raise NotCarriedError("an error that is a limit of the search")
        check = Check(subject, "error")
    else:
        start, end, group = (*map(_number, arguments[2:]), 0)[:3]
        if not 0 <= group <= _MAX_GROUP:
            raise NotCarriedError(f"a group outside 0 to {_MAX_GROUP}")
        span = None if group and start == end == -1 else character_span(data, start, end, "text")
        others: tuple[Group, ...] = (...,) * group
        check = Check(subject, (*others, span), group + 1)
    return Case(id=id, pattern=in_mode(pattern, "text"), checks=(check,))


def _string(tokens: list[str]) -> str:
    if not tokens or not all(len(token) > 1 and token[0] == token[-1] == '"' for token in tokens):
        raise NotCarriedError("an argument that is not a literal")
    text = "".join(unescaped(token[1:-1]) for token in tokens)
    if "\0" in text:
        raise NotCarriedError("a NUL, at which the test's own string would end")
    return text


def _number(tokens: list[str]) -> int:
    if not re.fullmatch("-?[0-9]{1,9}", text := "".join(tokens)):
        raise NotCarriedError("an argument that is not a literal")
    return int(text)
