"""Reads a case's subjects and what it expects of each."""

from regexam.conformance.cases.details import DetailsReader
from regexam.conformance.cases.model import Check, Expectation, Group
from regexam.conformance.cases.texts import TextReader
from regexam.conformance.files.yaml_nodes import Mapping, Node, Scalar, Sequence
from regexam.conformance.files.yaml_reader import Fields, YamlReader, brief
from regexam.conformance.questions import Subject
from regexam.reference_engine.errors import did_you_mean
from regexam.reference_engine.flags import Operation

CHECK_KEYS = ("subject", "expect", "start", "groups")
_WORDS: dict[str, Expectation] = {"no-match": None, "error": "error"}


class CheckReader:
    def __init__(
        self, reader: YamlReader, texts: TextReader, is_bytes: bool, needs_expect: bool, operation: Operation
    ) -> None:
        self._operation = operation
        self._reader = reader
        self._texts = texts
        self._is_bytes = is_bytes
        self._needs_expect = needs_expect

    def read(self, case: Node, fields: Fields, is_complete: bool) -> tuple[Check, ...]:
        """A subject takes from its case the keys that it does not give.

        Unless the case `is_complete`, a key that seems missing is probably one reported as misspelt.
        """
        if "subjects" not in fields:
            return (self._check(case, fields, is_complete),)
        if "subject" in fields:
            self._reader.complain(fields["subject"], "a case has 'subject' or 'subjects', not both")
        checks = []
        for item in self._reader.items(fields["subjects"]):
            before = self._reader.problem_count
            own = {"subject": item} if _is_text(item) else self._reader.fields(item, "a subject", CHECK_KEYS)
            checks.append(
                self._check(item, fields | own, is_complete and self._reader.problem_count == before)
            )
        if not checks:
            self._reader.complain(fields["subjects"], "'subjects' is empty, so the case would check nothing")
        elif len({check.expect == "error" for check in checks if check.has_expectation}) > 1:
            self._reader.complain(case, "a rejected pattern is an error for every subject, not for some")
        return tuple(checks)

    def _check(self, node: Node, fields: Fields, is_complete: bool) -> Check:
        reader = self._reader
        before = reader.problem_count
        text = None
        if isinstance(fields.get("subject"), Sequence):
            fix = "put it in single quotes, or list several under 'subjects'"
            reader.complain(fields["subject"], f"subject must be text; {fix}")
        elif "subject" in fields:
            text = self._texts.read(fields["subject"], "subject", self._is_bytes)
        if reader.problem_count > before or self._texts.is_exhausted:
            text = None
        start = reader.number(fields.get("start"), "start")
        if text is not None and start > len(text):
            cause = f"start {start} is past the end of the subject, which has {len(text)} characters"
            reader.complain(fields["start"], f"{cause}; it counts characters from 0")
        groups = reader.number(fields["groups"], "groups") if "groups" in fields else None
        check = Check(Subject("") if text is None else Subject(text, start), None, has_expectation=False)
        if "expect" in fields:
            check = self._expecting(check._replace(has_expectation=True), fields["expect"], text)
        elif is_complete and self._needs_expect:
            reader.complain(node, "'expect' is missing; give a list of groups, no-match or error")
        expect = check.expect
        if "subject" not in fields and expect != "error" and is_complete:
            reader.complain(node, "'subject' is missing; only a case that expects an error needs none")
        if isinstance(expect, tuple) and groups is not None and not groups >= len(expect) > 0:
            cause = f"'expect' lists {len(expect)} groups, but 'groups' compares {groups}"
            reader.complain(fields["groups"], f"{cause}; it counts group 0 too")
        return check._replace(groups=groups) if isinstance(expect, tuple) else check

    def _expecting(self, check: Check, node: Node, subject: str | None) -> Check:
        reader = self._reader
        if self._operation == "all" and not isinstance(node, Scalar):
            items = reader.items(node)
            if not items or not all(isinstance(item, Sequence) for item in items):
                reader.complain(
                    node, "with operation: all, expect a list of matches, as in [[a], [b]], or no-match"
                )
                return check
            first, *later = (self._match(item, subject) for item in items)
            return check._replace(expect=first, later=tuple(later))
        details = DetailsReader(reader, self._texts, self._is_bytes, self._operation)
        fields = details.fields(node)
        expect = self._expectation(fields["match"], subject) if "match" in fields else None
        return check._replace(
            expect=expect, details=details.read(node, fields, expect, subject) or check.details
        )

    def _expectation(self, node: Node, subject: str | None) -> Expectation:
        if isinstance(node, Scalar):
            word = node.text.strip().lower().replace("_", "-").replace(" ", "-")
            if word not in _WORDS:
                hint = did_you_mean(word[:100], _WORDS) or "; a match is a list, as in [abc]"
                cause = f"expect is a list of groups, no-match or error, not {brief(node.text)}"
                self._reader.complain(node, cause + hint)
            return _WORDS.get(word)
        return self._match(node, subject)

    def _match(self, node: Node, subject: str | None) -> tuple[Group, ...]:
        groups = tuple(self._group(item, subject) for item in self._reader.items(node))
        if not groups or groups[0] is None:
            self._reader.complain(node, "a match has a group 0; for no match, write expect: no-match")
        return groups

    def _group(self, node: Node, subject: str | None) -> Group:
        reader = self._reader
        if isinstance(node, Scalar) and not node.style and node.text == "null":
            return None
        if isinstance(node, Sequence):
            cause = "a group is text, null or a mapping; for offsets, write {span: [0, 1]}"
            hint = "" if self._operation == "all" else ", and for a list of matches, add operation: all"
            reader.complain(node, cause + hint)
            return ...
        if isinstance(node, Scalar) and node.is_null and subject is not None and node.text not in subject:
            return None
        before = reader.problem_count
        fields = (
            {"text": node}
            if _is_text(node)
            else reader.fields(node, "a group", ("at", "text", "span", "any"))
        )
        if fields.keys() == {"span"}:
            return self._span(fields["span"], subject)
        if fields.keys() == {"any"} and reader.truth(fields["any"], "any"):
            return ...
        if fields.keys() - {"at"} != {"text"}:
            if reader.problem_count == before:
                reader.complain(node, "a group is one of {at: 0, text: a}, {span: [0, 1]} and {any: true}")
            return ...
        text = self._texts.read(fields["text"], "a group's text", self._is_bytes)
        at = reader.number(fields["at"], "at") if "at" in fields else None
        if subject is not None and reader.problem_count == before:
            self._check_occurs(node, text, at, subject)
        return text if at is None else (at, at + len(text))

    def _check_occurs(self, node: Node, text: str, at: int | None, subject: str) -> None:
        if at is not None and subject.startswith(text, at):
            return
        if text not in subject:
            self._reader.complain(node, f"{brief(text)} is not in the subject, so no group can hold it")
        elif at is not None:
            cause = f"{brief(text)} is not at offset {at} of the subject"
            self._reader.complain(node, f"{cause}; it first occurs at {subject.find(text)}")

    def _span(self, node: Node, subject: str | None) -> Group:
        ends = [self._reader.number(item, "an offset") for item in self._reader.items(node)]
        if len(ends) != 2:
            self._reader.complain(node, "a span is two offsets, as in {span: [0, 1]}")
            return ...
        if subject is not None and max(ends) > len(subject):
            self._reader.complain(
                node, f"the span is past the end of the subject's {len(subject)} characters"
            )
        return ends[0], ends[1]


def _is_text(node: Node) -> bool:
    if not isinstance(node, Mapping):
        return True
    return any(key.text.lower() in ("repeat", "join") for key, _ in node.entries + node.merged)
