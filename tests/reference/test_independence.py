"""The reference uses none of Python's Unicode tables, whose version is the interpreter's."""

import ast

import pytest
from support import ROOT

REFERENCE = ROOT / "reference_engine"
USE_TABLES = {
    *("isalnum", "isalpha", "isdecimal", "isdigit", "isidentifier", "islower", "isnumeric", "isprintable"),
    *("isspace", "istitle", "isupper", "capitalize", "casefold", "lower", "swapcase", "title", "upper"),
    "splitlines",
}
# With no argument these take Python's white space.
NEED_AN_ARGUMENT = {"strip", "lstrip", "rstrip", "split", "rsplit"}
# int() and float() take every script's digits. These files give them only digits that they have checked,
# or the generated tables.
MAY_CONVERT = {"scanner.py", "unicode/properties.py", "unicode/names.py"}


def offences(source, may_convert=False):
    tree = ast.parse(source)
    given_arguments = {node.func for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args}
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) != "ascii":
            if node.attr in USE_TABLES or (node.attr in NEED_AN_ARGUMENT and node not in given_arguments):
                yield f"{node.lineno}: {node.attr}"
        elif isinstance(node, ast.Call) and not may_convert:
            used = node.args[0] if ast.unparse(node.func) == "map" else node.func
            if ast.unparse(used) in ("int", "float"):
                yield f"{node.lineno}: {ast.unparse(used)}"


@pytest.mark.parametrize(
    "source", ["a.isdecimal()", "map(str.lower, a)", "a.strip()", "a.split()", "int(a, 16)", "map(int, a)"]
)
def test_each_kind_of_use_is_seen(source):
    assert list(offences(source))


def test_ascii_forms_are_not():
    assert not list(offences("ascii.lower(a.strip(' ')).split(' '), a.isascii()"))


def test_the_reference_has_none():
    paths = {path.relative_to(REFERENCE).as_posix(): path for path in REFERENCE.rglob("*.py")}
    assert paths.keys() >= MAY_CONVERT
    found = [
        f"{name}:{each}"
        for name, path in paths.items()
        for each in offences(path.read_text(), name in MAY_CONVERT)
    ]
    assert not found, "\n".join(found)
