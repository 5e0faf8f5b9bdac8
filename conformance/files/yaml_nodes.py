"""YAML text to nodes that know their line.

The nodes are built from the parser's events, so limits hold before anything is expanded, no tag
constructs an object, and a scalar stays the text that was typed.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

MAX_DEPTH = 64
MAX_NODES = 3_000_000
MAX_ALIASED_NODES = 500_000
# Long text counts as many nodes, so that repeating it through aliases meets the same limit.
_CHARACTERS_PER_NODE = 64

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "bool", "seq", "map", "merge")}
# What YAML refuses, and U+0085, U+2028 and U+2029, which it would fold as line breaks.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
# What comes along when YAML is copied from a web page.
_PASTED = re.compile("^```|^ *\xa0|[:-]\xa0", re.MULTILINE)
_TOO_DEEP = f"nested past the limit of {MAX_DEPTH} levels"
_QUOTE_IT = "if this is a pattern or subject, put it in single quotes"
_FIXES = {
    "unknown escape character": r"in double quotes a backslash starts a YAML escape; "
    r"use single quotes, as in '\d', or double the backslash",
    "hexdecimal number": r"in double quotes \x, \u and \U are YAML escapes; use single quotes",
    "invalid Unicode character escape": r'a surrogate is not a character; write it whole, as in "\U0001F600"',
    "tab character": "indent with spaces",
    "cannot start any token": f"indent with spaces, not tabs; {_QUOTE_IT}",
    "end of stream": "a quote is not closed; inside single quotes, write ' twice",
}


@dataclass(slots=True)
class Scalar:
    """`style` is the quote or block indicator, and empty for a plain scalar."""

    line: int
    text: str
    style: str
    column: int = 0
    anchored: bool = False
    # Its last line, and the column after it.
    end: tuple[int, int] = (0, 0)
    is_aliased: bool = False

    @property
    def is_null(self) -> bool:
        return not self.style and self.text in ("", "~", "null", "Null", "NULL")


@dataclass(slots=True)
class Sequence:
    line: int
    items: list["Node"]
    anchored: bool = False


@dataclass(slots=True)
class Mapping:
    """`merged` holds what `<<` brought in, which gives way to `entries` and to its own earlier items."""

    line: int
    entries: list[tuple[Scalar, "Node"]]
    merged: list[tuple[Scalar, "Node"]] = field(default_factory=list)
    anchored: bool = False


Node = Scalar | Sequence | Mapping


class YamlError(ValueError):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(cause)
        self.line = line


def parse_documents(text: str) -> list[Node]:
    """The documents that are not empty. Raises YamlError at the first thing that is not YAML."""
    if found := _UNWRITABLE.search(text):
        code = ord(found[0])
        cause = f'U+{code:04X} cannot stand in YAML as it is; write "\\u{code:04X}", in double quotes'
        raise YamlError(text.count("\n", 0, found.start()) + 1, cause)
    try:
        documents = _Builder().build(_Parser(text))
    except yaml.MarkedYAMLError as error:
        raise _explained(error, text) from None
    return [node for node in documents if not (isinstance(node, Scalar) and node.is_null)]


def _explained(error: yaml.MarkedYAMLError, text: str) -> YamlError:
    problem = error.problem or "cannot be parsed"
    # The scanner reads ahead, so a release that has a limit of its own may meet it first.
    if "nesting depth" in problem and error.problem_mark:
        return YamlError(error.problem_mark.line + 1, _TOO_DEEP)
    fix = next(
        (fix for sign, fix in _FIXES.items() if sign in problem), f"check the indentation; {_QUOTE_IT}"
    )
    mark = error.context_mark if "end of stream" in problem else error.problem_mark
    line = mark.line + 1 if mark else 1
    if pasted := _PASTED.search("\n".join(text.split("\n", line)[:line][-2:])):
        fix = (
            "remove the Markdown fence" if "`" in pasted[0] else "replace the no-break space with a plain one"
        )
    return YamlError(line, f"not valid YAML: {problem}; {fix}")


class _Builder:
    def __init__(self) -> None:
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._aliased = 0

    def build(self, parser: Any) -> list[Node]:
        children: list[Node] = []
        # For each open collection: its start event, its siblings so far, and the size before it.
        open_collections: list[tuple[Any, list[Node], int]] = []
        size = 0
        for event in iter(parser.get_event, None):
            kind = type(event)
            if kind is yaml.ScalarEvent:
                mark = event.start_mark
                end = event.end_mark.line + 1, event.end_mark.column
                node: Node = Scalar(mark.line + 1, event.value, event.style or "", mark.column, end=end)
                size += 1
                if event.anchor or event.tag:
                    self._note_properties(event, node, 1 + len(event.value) // _CHARACTERS_PER_NODE)
                children.append(node)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                if len(open_collections) >= MAX_DEPTH:
                    raise YamlError(event.start_mark.line + 1, _TOO_DEEP)
                open_collections.append((event, children, size))
                children = []
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                start, siblings, size_before = open_collections.pop()
                line = start.start_mark.line + 1
                node = _mapping(line, children) if kind is yaml.MappingEndEvent else Sequence(line, children)
                size += 1
                if start.anchor or start.tag:
                    self._note_properties(start, node, size - size_before)
                children = siblings
                children.append(node)
            elif kind is yaml.AliasEvent:
                node, aliased_size = self._follow(event)
                size += aliased_size
                children.append(node)
            if size > MAX_NODES:
                raise YamlError(event.start_mark.line + 1, f"more than {MAX_NODES:,} values; split the file")
        return children

    def _note_properties(self, event: Any, node: Node, size: int) -> None:
        if event.tag and event.tag not in _HARMLESS_TAGS:
            raise YamlError(node.line, f"{event.tag!r} is a YAML tag, which has no meaning here; {_QUOTE_IT}")
        if isinstance(node, Scalar) and event.tag == "tag:yaml.org,2002:str":
            node.style = node.style or "'"
        if event.anchor:
            node.anchored = True
            self._anchors[event.anchor] = node, size

    def _follow(self, alias: Any) -> tuple[Node, int]:
        line = alias.start_mark.line + 1
        if alias.anchor not in self._anchors:
            raise YamlError(line, f"no anchor &{alias.anchor} is complete before this alias; {_QUOTE_IT}")
        node, size = self._anchors[alias.anchor]
        if isinstance(node, Scalar):
            node.is_aliased = True
        self._aliased += size
        if self._aliased > MAX_ALIASED_NODES:
            raise YamlError(line, f"aliases expand past the limit of {MAX_ALIASED_NODES:,} values")
        return node, size


def _mapping(line: int, children: list[Node]) -> Mapping:
    mapping = Mapping(line, [])
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise YamlError(key.line, f"a key must be text; {_QUOTE_IT}")
        if key.text != "<<" or key.style:
            mapping.entries.append((key, value))
            continue
        for source in value.items if isinstance(value, Sequence) else [value]:
            if not isinstance(source, Mapping):
                raise YamlError(key.line, "<< merges a mapping, or a list of mappings")
            mapping.merged += source.entries + source.merged
    return mapping
