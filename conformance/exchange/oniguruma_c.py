"""Reads the calls in Oniguruma's C tests: x2, x3, n and e. Text is UTF-8 and offsets count bytes."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from regexam.conformance.cases.model import Case, Check, Group
from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.c_strings import unescaped
from regexam.conformance.exchange.source import Source, character_span, in_mode
from regexam.conformance.questions import Subject

SIGNATURE = re.compile(r'^[ \t]*(?:x2|x3|n|e)[ \t]*\([ \t]*"', re.MULTILINE)

_ARGUMENT_COUNTS = {"x2": 4, "x3": 5, "n": 2, "e": 3}
_MAX_GROUP = 1000
_PYTHON = re.compile(r"^(?:def \w+\(.*|import \w+|from [\w.]+ import .*)$", re.MULTILINE)
_KEYWORDS = ("if", "for", "while", "switch", "return")
# The last arguments of onig_new, for a file that has only tests.
_USUAL_COMPILING = ("ONIG_OPTION_DEFAULT", "ONIG_ENCODING_UTF8", "ONIG_SYNTAX_DEFAULT", "")
_NO_OPTIONS = ("ONIG_OPTION_DEFAULT", "ONIG_OPTION_NONE")
_SEARCH_ARGUMENTS = ("regex", "subject", "end", "start", "range", "region", "options")
_OTHER_INTERFACES = ("regexec", "onig_match", "onig_regset_search", "onig_search_with_param")
# The default syntax lists no dialect, since the file does not say which release it is for.
_DIALECTS = {
    "ONIG_SYNTAX_DEFAULT": (),
    "ONIG_SYNTAX_ONIGURUMA": (),
    "ONIG_SYNTAX_PERL": ("oniguruma-perl", "oniguruma-perl@6.9.8"),
    "ONIG_SYNTAX_JAVA": ("oniguruma-java", "oniguruma-java@6.9.8"),
}
_TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?(?:\*/|\Z)|\#(?:\\.|[^\n])*+|"(?:\\.|[^"\\\n])*+"?|'(?:\\.|[^'\\\n])*+'?|-?\w+|\S""",
    re.DOTALL | re.ASCII,
)
_SEARCH_LIMIT = re.compile("RETRY_LIMIT|MATCH_STACK_LIMIT|LIMIT_IN_SEARCH|TIME_LIMIT")


class _Statement(NamedTuple):
    """A call, or with no `arguments` an assignment of `value`. `function` is the one that it is in."""

    function: str
    line: int
    name: str
    arguments: list[list[str]] | None
    value: str = ""
    is_conditional: bool = False


def read(source: Source) -> Iterator[Case]:
    source.require_utf8()
    if _PYTHON.search(source.data):
        for call in SIGNATURE.finditer(source.data):
            with source.account.attempt(source.place(source.data.count("\n", 0, call.start()) + 1)):
                raise NotCarriedError("a test in Python, whose program sets its own syntax and offsets")
        return
    statements = list(_statements(_tokens(source.data)))
    obstacle, syntax = _harness(statements)
    for test, syntaxes in _tests_with_syntaxes(statements, syntax).items():
        for each in syntaxes:
            with source.account.attempt(source.place(statements[test].line)):
                _, line, name, arguments, _, is_conditional = statements[test]
                if obstacle:
                    raise NotCarriedError(obstacle)
                if is_conditional:
                    raise NotCarriedError("a test under #if, which depends on the build")
                if each not in _DIALECTS:
                    raise NotCarriedError(f"a syntax that no dialect has: {each or 'unknown'}")
                yield replace(_case(source.case_id(line), name, arguments or []), dialects=_DIALECTS[each])


def _statements(tokens: Iterator[tuple[int, str]]) -> Iterator[_Statement]:
    open_conditionals = depth = 0
    function, before = "", ("", "")
    for line, token in tokens:
        depth += (token == "{") - (token == "}")
        if token.startswith("#"):
            directive = token[1:].lstrip()
            open_conditionals += directive.startswith("if") - directive.startswith("endif")
        elif token == "(" and before[1].isidentifier() and before[1] not in _KEYWORDS:
            is_definition = not depth and (before[0].isidentifier() or before[0] == "*")
            arguments = _arguments(tokens)
            if is_definition:
                function = before[1]
            else:
                yield _Statement(function, line, before[1], arguments, "", open_conditionals > 0)
        elif before[1] == "=" and token.startswith("ONIG_SYNTAX_"):
            yield _Statement(function, line, before[0], None, token)
        before = before[1], token


def _harness(statements: list[_Statement]) -> tuple[str, str]:
    """Why no case can ask what the file's own program asks, if so; and the syntax that it compiles with."""
    calls = {each.name: ["".join(words) for words in each.arguments or ()] for each in statements}
    options, encoding, syntax, _ = [*_USUAL_COMPILING, *calls.get("onig_new", ())][-4:]
    if options not in _NO_OPTIONS:
        return "a file whose tests are compiled with options", syntax
    if encoding != "ONIG_ENCODING_UTF8":
        return "a file whose tests are not in UTF-8", syntax
    if not calls.keys().isdisjoint(_OTHER_INTERFACES) and "onig_search" not in calls:
        return "a file whose tests do not use onig_search", syntax
    if len(search := calls.get("onig_search", [])) == len(_SEARCH_ARGUMENTS):
        given = dict(zip(_SEARCH_ARGUMENTS, search, strict=True))
        if (given["start"], given["range"]) != (given["subject"], given["end"]):
            return "a file whose tests search backwards, or in part of the subject", syntax
        if given["options"] not in _NO_OPTIONS:
            return "a file whose tests are searched with options", syntax
    return "", syntax


def _tests_with_syntaxes(statements: list[_Statement], syntax: str) -> dict[int, list[str]]:
    """By each test's index. Where `syntax` is a variable, it follows the program from main."""
    tests: dict[int, list[str]] = {
        n: [] for n, each in enumerate(statements) if each.name in _ARGUMENT_COUNTS
    }
    current = syntax if syntax.startswith("ONIG_SYNTAX_") else ""
    bodies: dict[str, list[int]] = defaultdict(list)
    for index, each in enumerate(statements):
        bodies[each.function].append(index)
    # A function is followed once for each syntax, which also ends any recursion.
    followed, pending = set(), [] if current else bodies["main"][::-1]
    while pending:
        statement = statements[index := pending.pop()]
        if statement.arguments is None:
            current = statement.value if statement.name == syntax else current
        elif index in tests:
            tests[index].append(current)
        elif (statement.name, current) not in followed:
            followed.add((statement.name, current))
            pending += bodies[statement.name][::-1]
    fixed = syntax if syntax.startswith("ONIG_SYNTAX_") else ""
    return {index: found or [fixed] for index, found in tests.items()}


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
