"""Reads what a case expects of an operation beside the match: `expect: {match: [a], mark: A}`."""

from regexam.conformance.cases.model import Expectation
from regexam.conformance.cases.texts import TextReader
from regexam.conformance.files.yaml_nodes import Mapping, Node
from regexam.conformance.files.yaml_reader import Fields, YamlReader, brief
from regexam.reference_engine.flags import Operation
from regexam.reference_engine.program import Details
from regexam.reference_engine.tree import Span

OPERATION_OF_KEY: dict[str, Operation] = {
    "partial": "partial",
    "mark": "mark",
    "groups": "groups",
    "named": "groups",
    "names": "names",
}


class DetailsReader:
    def __init__(self, reader: YamlReader, texts: TextReader, is_bytes: bool, operation: Operation) -> None:
        self._reader = reader
        self._texts = texts
        self._is_bytes = is_bytes
        self._operation = operation

    def fields(self, node: Node) -> Fields:
        """An expectation that is no mapping of details is the match alone."""
        keys = ("match", *OPERATION_OF_KEY)
        if not isinstance(node, Mapping):
            return {"match": node}
        has_details = any(key.text.lower() in keys for key, _ in node.entries + node.merged)
        if self._operation == "search" and not has_details:
            return {"match": node}
        fields = self._reader.fields(node, "an expectation", keys)
        if not (node.entries or node.merged):
            self._reader.complain(node, "the expectation is empty; for no match, write expect: no-match")
        for key in fields:
            if (needed := OPERATION_OF_KEY.get(key, self._operation)) != self._operation:
                self._reader.complain(fields[key], f"'{key}' needs operation: {needed}")
        return fields

    def read(self, node: Node, fields: Fields, expect: Expectation, subject: str | None) -> Details | None:
        """None if there are none."""
        reader = self._reader
        is_match, given = isinstance(expect, tuple), fields.keys() - {"match"}
        if self._operation == "groups" and is_match and "groups" not in fields:
            reader.complain(
                node, "with operation: groups, give their number, as in {match: [a, a], groups: 1}"
            )
        if not given:
            return None
        if expect == "error":
            reader.complain(node, "a rejected pattern tells nothing else; write expect: error")
        elif "partial" in given and is_match:
            reader.complain(node, "an answer is a match or a partial match, not both")
        elif given & {"groups", "named"} and not is_match:
            reader.complain(node, "groups are counted and fetched from a match, so give 'match' too")
        named = reader.entries(fields.get("named"), "named").items()
        names = reader.entries(fields.get("names"), "names").items()
        return Details(
            partial=self._partial(fields["partial"], subject) if "partial" in fields else None,
            mark=self._text(fields["mark"], "a mark") if "mark" in fields else None,
            groups=reader.number(fields["groups"], "groups") if "groups" in fields else None,
            named=tuple(sorted((name, self._text(text, "a group's text")) for name, (_, text) in named)),
            names=tuple(sorted((name, self._numbers(numbers)) for name, (_, numbers) in names)),
        )

    def _text(self, node: Node, what: str) -> str:
        return self._texts.read(node, what, self._is_bytes)

    def _numbers(self, node: Node) -> tuple[int, ...]:
        if not (items := self._reader.items(node)):
            self._reader.complain(node, "a name has the number of at least one group")
        return tuple(sorted({self._reader.number(item, "a group's number") for item in items}))

    def _partial(self, node: Node, subject: str | None) -> Span:
        text = self._text(node, "a partial match")
        if subject is not None and not subject.endswith(text):
            self._reader.complain(
                node, f"a partial match runs to the end of the subject, and {brief(text)} does not"
            )
        return len(subject or "") - len(text), len(subject or "")
