"""Reads a baseline file, in format 1 or 2."""

import re
from pathlib import Path
from typing import cast

from regexam.conformance.answer_text import ANSWER
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import Problems
from regexam.conformance.files.yaml_nodes import Mapping, Node, Scalar, Sequence
from regexam.conformance.files.yaml_reader import Fields, YamlReader, brief
from regexam.conformance.gate.baseline import (
    FORMAT,
    Accepted,
    Baseline,
    CaseEntry,
    FindingEntry,
    Unjudged,
    WrongAnswers,
)
from regexam.conformance.gate.codes import code_of
from regexam.conformance.gate.records import Reach, Record, Sheet, Wrong
from regexam.conformance.questions import Question
from regexam.reference_engine.flags import FLAGS, MODES, OPERATIONS, Mode, Operation

# Quoted text, or else a word, up to a # that starts a word.
_COMMENT = re.compile(r"""(?:\s+|(?:'[^']*')+|"(?:[^"\\]|\\.)*"|[^#\s]\S*)*+(#.*)""")
_SETTING = f"(?:{'|'.join((*FLAGS, 'bytes'))})"
_FORMAT_1_QUESTION = re.compile(
    rf"/(.*)/((?:{_SETTING}(?:,{_SETTING})*)?) on /(.*)/(?: from (\d{{1,9}}))?", re.DOTALL
)
_SECTIONS = ("dialects", "cases", "unjudged", "findings", "campaigns")
_FINDING_KEYS = (
    "reason",
    "actual",
    "pattern",
    "flags",
    "mode",
    "subject",
    "start",
    "operation",
    "rules",
    "question",
)
# These are written for the reader of the file, and worked out afresh each time.
_FIGURES = ("patterns", "wrong", "unanswered")
_SERIES_KEYS = ("seed", "strategy", "dialect", "inputs", "regressions")
_CAMPAIGN_KEYS = (
    *_SERIES_KEYS,
    *_FIGURES,
    "flags",
    "modes",
    "operations",
    "excuses",
    "declined",
    "others",
    "batches",
)

# By the engine or entry that they stand above or in; () is the top of the file.
Comments = dict[tuple[str, ...], list[str]]


def load_baseline(path: Path, may_be_missing: bool = False) -> Baseline:
    if path.exists():
        return BaselineReader(path).baseline
    if may_be_missing:
        return Baseline()
    raise InputError(f"there is no baseline {path}; `regexam check --update-baseline` writes one")


class BaselineReader:
    def __init__(self, path: Path) -> None:
        problems = Problems()
        self._reader = YamlReader(path, problems, newest_format=FORMAT)
        self._first_lines: dict[tuple[str, ...], int] = {}
        self.baseline = Baseline()
        for fields in self._reader.documents("baseline", ("engines",), "engines"):
            self.baseline.format = self._reader.number(fields.get("format"), "format", 1)
            for engine, (key, node) in self._reader.entries(fields["engines"], "engines").items():
                self._first_lines.setdefault((engine,), key.line)
                if not (isinstance(node, Scalar) and node.is_null):
                    self._read_engine(engine, self._reader.fields(node, "an engine", _SECTIONS))
        problems.raise_any()

    def _read_engine(self, engine: str, sections: Fields) -> None:
        reader, accepted = self._reader, self.baseline.engines[engine]
        accepted.dialects += self._texts(sections.get("dialects"), "a dialect")
        for id, node in self._listed(engine, "cases", sections.get("cases")):
            fields = self._entry_fields(node, ("reason", "actual", "question"))
            actual = self._actual(fields["actual"]) if "actual" in fields else None
            accepted.cases[id] = CaseEntry(reader.text(fields.get("reason"), "reason"), actual)
        for id, node in self._listed(engine, "findings", sections.get("findings")):
            accepted.findings[id] = self._finding(self._entry_fields(node, _FINDING_KEYS))
        for node in reader.items(sections.get("unjudged")):
            self._read_unjudged(node, accepted)
        accepted.campaigns += map(self._campaign, reader.items(sections.get("campaigns")))

    def _listed(self, engine: str, kind: str, section: Node | None) -> list[tuple[str, Node | None]]:
        reader = self._reader
        listed: list[tuple[Scalar, Node | None]] = []
        if not isinstance(section, Sequence):
            listed += reader.entries(section, kind).values()
        for item in section.items if isinstance(section, Sequence) else ():
            if isinstance(item, Scalar):
                listed.append((item, None))
            else:
                reader.complain(
                    item, "a list holds bare ids; to give reasons, write 'id: reason' with no dash"
                )
        for id, _ in listed:
            if first := self._first_lines.get((engine, kind, id.text)):
                reader.complain(id, f"duplicate id {brief(id.text)}, first on line {first}")
            self._first_lines[engine, kind, id.text] = id.line
        return [(id.text, node) for id, node in listed]

    def _entry_fields(self, node: Node | None, keys: tuple[str, ...]) -> Fields:
        if node is None or isinstance(node, Scalar):
            return {} if node is None or node.is_null else {"reason": node}
        return self._reader.fields(node, "an entry", keys)

    def _finding(self, fields: Fields) -> FindingEntry:
        reader = self._reader
        actual = self._actual(fields["actual"]).get(1, "") if "actual" in fields else ""
        rules = reader.entries(fields.get("rules"), "rules").items()
        values = tuple(sorted((name, reader.text(value, "a rule's value")) for name, (_, value) in rules))
        return FindingEntry(
            reader.text(fields.get("reason"), "reason"), self._question(fields), actual, values
        )

    def _question(self, fields: Fields) -> Question | None:
        reader = self._reader
        if "pattern" in fields:
            where = fields["pattern"]
            pattern, subject = reader.text(where, "pattern"), reader.text(fields.get("subject"), "subject")
            flags, start = (
                reader.names(fields.get("flags"), "flag", FLAGS),
                reader.number(fields.get("start"), "start"),
            )
            in_bytes = "mode" in fields and reader.name(fields["mode"], "mode", MODES) == "bytes"
        elif found := _FORMAT_1_QUESTION.fullmatch(reader.text(fields.get("question"), "question")):
            where, pattern, subject, start = fields["question"], found[1], found[3], int(found[4] or 0)
            flags = tuple(word for word in found[2].split(",") if word in FLAGS)
            in_bytes = found[2].endswith("bytes")
        else:
            if reader.text(fields.get("question"), "question"):
                reader.complain(fields["question"], "a question reads /PATTERN/FLAGS on /SUBJECT/")
            return None
        if start > len(subject) or (in_bytes and max(pattern + subject, default="") > "\xff"):
            reader.complain(
                where, "this finding starts outside its subject, or is not made of bytes as it says"
            )
        operation = (
            reader.name(fields["operation"], "operation", OPERATIONS) if "operation" in fields else None
        )
        mode: Mode = "bytes" if in_bytes else "text"
        return Question(
            pattern, tuple(sorted(flags)), mode, subject, start, cast(Operation, operation or "search")
        )

    def _actual(self, node: Node) -> WrongAnswers:
        if not isinstance(node, Mapping):
            return {1: self._answer(node)}
        entries = self._reader.entries(node, "actual").values()
        return {self._reader.number(key, "a subject's number"): self._answer(value) for key, value in entries}

    def _answer(self, node: Node) -> str:
        words = node.text.split() if isinstance(node, Scalar) else []
        text = " ".join(word if "=" in word else word.lower() for word in words)
        if not ANSWER.fullmatch(text):
            cause = "an answer is spans, as in 0-3 unset 1-2, or no-match, error, crash or hang"
            self._reader.complain(node, f"{cause}; leave 'actual' out and --update-baseline fills it in")
        return text

    def _read_unjudged(self, node: Node, accepted: Accepted) -> None:
        reader = self._reader
        fields = reader.fields(
            node, "a group of cases", ("status", "reason", "count", "cases", "codes"), "status"
        )
        status = "status" in fields and reader.name(
            fields["status"], "status", ("unsupported", "limit", "unspecified")
        )
        group = Unjudged(status or "", reader.text(fields.get("reason"), "reason"))
        accepted.unjudged |= dict.fromkeys(reader.text(fields.get("codes"), "codes").split(), group)
        for name in self._texts(fields.get("cases"), "a case's id"):
            accepted.unjudged[code_of(name)] = group._replace(name=name)

    def _campaign(self, node: Node) -> Record:
        reader = self._reader
        fields = reader.fields(node, "a campaign", _CAMPAIGN_KEYS, "seed", "strategy", "dialect")

        def text(key: str) -> str:
            return reader.text(fields.get(key), key)

        try:
            seed = int(text("seed") or 0)
            sheets = tuple(Sheet.from_line(line) for line in text("batches").splitlines() if line.strip())
        except ValueError:
            reader.complain(
                node, "this campaign's record is damaged; delete it and run with --update-baseline"
            )
            seed, sheets = 0, ()
        others = reader.entries(fields.get("others"), "others").items()
        modes = cast(tuple[Mode, ...], reader.names(fields.get("modes"), "mode", MODES))
        return Record(
            seed=seed,
            strategy=text("strategy"),
            dialect=text("dialect"),
            inputs=text("inputs"),
            regressions="regressions" not in fields or reader.truth(fields["regressions"], "regressions"),
            reach=Reach(
                reader.names(fields.get("flags"), "flag", FLAGS),
                modes,
                tuple(text("declined").split()),
                cast(tuple[Operation, ...], reader.names(fields.get("operations"), "operation", OPERATIONS)),
            ),
            excuses=reader.names(fields.get("excuses"), "excuse", ("limit", "unsupported")),
            sheets=sheets,
            others=tuple(
                Wrong(0, id, tuple(reader.text(codes, "codes").split())) for id, (_, codes) in others
            ),
        )

    def _texts(self, node: Node | None, what: str) -> list[str]:
        return [self._reader.text(item, what) for item in self._reader.items(node)]

    def comments(self) -> Comments:
        """A comment on a line of its own goes with what follows it, and any other with what holds it."""
        starts = {line: owner for owner, line in self._first_lines.items()}
        comments: Comments = {}
        owner: tuple[str, ...] = ()
        waiting: list[str] = []
        for number, line in enumerate(self._reader.lines, 1):
            owner = starts.get(number, owner)
            if "#" in line and (found := _COMMENT.fullmatch(line)):
                waiting.append(found[1])
            if waiting and line.strip()[:1] not in ("", "#"):
                comments.setdefault(owner, []).extend(waiting)
                waiting = []
        comments.setdefault(owner, []).extend(waiting)
        return comments
