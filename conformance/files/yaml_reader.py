"""Reads values from one YAML file, noting each problem with its line and going on to the next."""

from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from pathlib import Path

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import Problems, read_text
from regexam.conformance.files.yaml_nodes import Mapping, Node, Scalar, Sequence, YamlError, parse_documents
from regexam.conformance.notes import note
from regexam.reference_engine.errors import did_you_mean

FORMAT = 1
_MAX_DIGITS = 18
_MAX_HINTS = 200
_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}

Fields = dict[str, Node]


class YamlReader:
    """A method that meets a problem returns a stand-in. `problems.raise_any()` ends the reading."""

    def __init__(self, path: Path, problems: Problems, newest_format: int = FORMAT) -> None:
        self.path = path
        self._newest_format = newest_format
        self.problem_count = 0
        self._problems = problems
        self._source = ""

    def complain(self, node: Node, cause: str) -> None:
        self.problem_count += 1
        self._problems.add(self.path, node.line, cause)

    def warn(self, node: Node, cause: str) -> None:
        """For what is valid, and may not be what was meant."""
        note(f"{self.path}:{node.line}: {cause}")

    @cached_property
    def lines(self) -> list[str]:
        return self._source.replace("\r\n", "\n").replace("\r", "\n").split("\n")

    def documents(self, kind: str, keys: Collection[str], required: str) -> Iterator[Fields]:
        """The top-level fields of each document in a format that this version reads."""
        outline = f"'format: {self._newest_format}' and '{required}:'"
        try:
            self._source = read_text(self.path)
            roots = parse_documents(self._source)
            if not roots:
                raise YamlError(1, f"the file is empty; a {kind} file has {outline}")
        except YamlError as error:
            self._problems.add(self.path, error.line, str(error))
            return
        except InputError as error:
            self._problems.add_error(self.path, error)
            return
        for root in roots:
            if not isinstance(root, Mapping):
                self.complain(root, f"a {kind} file is a mapping, with {outline}")
            elif self._is_known_format(root, kind):
                # Another key may hold what aliases refer to.
                root.entries = [
                    (key, value)
                    for key, value in root.entries
                    if key.text.lower() in keys or not _holds_anchors(value)
                ]
                fields = self.fields(root, f"a {kind} file", ("format", "$schema", *keys), required)
                if required in fields:
                    yield fields

    def _is_known_format(self, root: Mapping, kind: str) -> bool:
        before, newest = self.problem_count, self._newest_format
        for key, value in root.entries:
            if (
                key.text.lower() == "format"
                and not 1 <= (number := self.number(value, "format", 1)) <= newest
            ):
                fix = "upgrade regexam" if number > newest else f"write 'format: {newest}'"
                cause = f"this {kind} file has format {number}, and this regexam reads format {newest}"
                self.complain(value, f"{cause}; {fix}")
        return self.problem_count == before

    def fields(self, node: Node, what: str, keys: Collection[str], *required: str) -> Fields:
        """A mapping with fixed keys, which may be in any letter case."""
        if not isinstance(node, Mapping):
            self.complain(node, f"{what} must be a mapping, with keys such as {', '.join(list(keys)[:3])}")
            return {}
        fields = {}
        hints = ""
        for name, (key, value) in self._entries(node, str.lower).items():
            if name in keys:
                fields[name] = value
            else:
                hint = self.hint(name, keys)
                hints += hint if hint.endswith("?") else ""
                self.complain(key, f"{what} has no key {brief(key.text)}{hint}")
        for name in required:
            if name not in fields and repr(name) not in hints:
                self.complain(node, f"{what} needs the key {name!r}")
        return fields

    def entries(
        self, node: Node | None, what: str, spelling: Callable[[str], str] = str
    ) -> dict[str, tuple[Scalar, Node]]:
        """A mapping whose keys are the user's own. Without a value it is empty."""
        if isinstance(node, Mapping):
            return self._entries(node, spelling)
        if node is not None and not (isinstance(node, Scalar) and node.is_null):
            self.complain(node, f"{what} must be a mapping, with lines such as 'name: value'")
        return {}

    def _entries(self, node: Mapping, spelling: Callable[[str], str]) -> dict[str, tuple[Scalar, Node]]:
        found: dict[str, tuple[Scalar, Node]] = {}
        for entry in node.entries:
            key = entry[0]
            first = found.setdefault(spelling(key.text), entry)
            if first is not entry:
                self.complain(
                    key, f"duplicate key {brief(key.text)}, first on line {first[0].line}; keep one"
                )
        for entry in node.merged:
            found.setdefault(spelling(entry[0].text), entry)
        return found

    def items(self, node: Node | None) -> list[Node]:
        """A list, for which one item may stand."""
        if isinstance(node, Sequence):
            return node.items
        return [] if node is None or (isinstance(node, Scalar) and node.is_null) else [node]

    def text(self, node: Node | None, what: str) -> str:
        if node is None or isinstance(node, Scalar):
            return node.text if node else ""
        self.complain(node, f"{what} must be text; put it in single quotes")
        return ""

    def number(self, node: Node | None, what: str, default: int = 0) -> int:
        if node is None:
            return default
        digits = node.text.strip().removesuffix(".0") if isinstance(node, Scalar) else ""
        if digits.isascii() and digits.isdigit() and len(digits) <= _MAX_DIGITS:
            return int(digits)
        given = f", not {brief(node.text)}" if isinstance(node, Scalar) else ""
        self.complain(node, f"{what} must be a whole number, 0 or more{given}")
        return default

    def truth(self, node: Node, what: str) -> bool:
        value = _TRUTH.get(node.text.strip().lower()) if isinstance(node, Scalar) else None
        if value is None:
            self.complain(node, f"{what} must be true or false")
        return bool(value)

    def name(self, node: Node, what: str, known: Collection[str]) -> str | None:
        """One of the `known` names, which are in lower case."""
        name = self.text(node, f"{'an' if what[0] in 'aeiou' else 'a'} {what}").strip().lower()
        if name in known:
            return name
        if isinstance(node, Scalar):
            several = len(parts := name.replace(",", " ").split()) > 1 and all(p in known for p in parts)
            hint = f"; write a list: [{', '.join(parts)}]" if several else self.hint(name, known)
            self.complain(node, f"unknown {what} {brief(node.text)}{hint}")
        return None

    def names(self, node: Node | None, what: str, known: Collection[str]) -> tuple[str, ...]:
        names = (self.name(item, what, known) for item in self.items(node))
        return tuple(dict.fromkeys(name for name in names if name))

    def hint(self, word: str, known: Collection[str]) -> str:
        # The search for a near name is slow, and later problems are counted but not shown.
        if self.problem_count > _MAX_HINTS:
            return ""
        return did_you_mean(word[:100], known) or f"; expected one of {', '.join(known)}"


def _holds_anchors(node: Node) -> bool:
    if isinstance(node, Scalar) or node.anchored:
        return node.anchored
    values = node.items if isinstance(node, Sequence) else [value for _, value in node.entries]
    return bool(values) and all(value.anchored for value in values)


def brief(text: str) -> str:
    """Quotes a user's text in a message."""
    return repr(text) if len(text) <= 60 else f"{text[:60]!r}..."
