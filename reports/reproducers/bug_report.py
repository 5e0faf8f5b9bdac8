"""A wrong answer as Markdown, ready to paste into the engine's bug tracker."""

from collections.abc import Iterator

from regexam.conformance.clauses import load_clauses
from regexam.conformance.files.dialects import value_text
from regexam.conformance.results import Failure
from regexam.fuzz.findings import Finding
from regexam.reports.markdown_text import code_block, code_span
from regexam.reports.reproducers.model import Reproducer, WrongAnswer
from regexam.reports.text import engine_lines, example_lines, shortened, symptom, witness_lines

_LONGEST_TITLE = 60
_SIDES = {
    "reference": "gives the wanted answer",
    "engine": "gives the same answer",
    "neither": "gives a third answer",
}


def bug_report(wrong: WrongAnswer, engine: str, version: str, dialect: str, reproducer: Reproducer) -> str:
    facts = example_lines(wrong) + engine_lines(wrong.message) + witness_lines(wrong)
    kind = "case" if isinstance(wrong, Failure) else "finding"
    blocks = [
        [f"### {code_span(shortened(wrong.pattern, _LONGEST_TITLE))} {symptom(wrong)}"],
        [f"In {code_span(f'{engine} {version}'.strip())}, with offsets in characters:"],
        code_block(facts),
        list(_citations(wrong) if isinstance(wrong, Failure) else _evidence(wrong)),
        [f"To reproduce, save this as `{reproducer.filename}` and run {code_span(reproducer.command)}:"],
        code_block(reproducer.source.rstrip("\n").split("\n"), reproducer.language),
        [f"Found by regexam: {kind} {code_span(wrong.id)}, dialect {code_span(dialect)}."],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def _citations(failure: Failure) -> Iterator[str]:
    for id in failure.clauses:
        if clause := load_clauses().get(id):
            yield f"- Clause {code_span(id)}: {code_span(clause.says)}"


def _evidence(finding: Finding) -> Iterator[str]:
    yield f"- Verdict: {finding.verdict}" + (
        f", {code_span(finding.explanation)}" if finding.explanation else ""
    )
    for rule, value in finding.rule_values.items():
        yield f"- The engine behaves as if {code_span(f'{rule}: {value_text(value)}')}"
    for cure in finding.cured_by:
        yield f"- Cured by {code_span(cure)}"
    for opinion in finding.opinions:
        yield f"- {code_span(f'{opinion.engine} {opinion.version}'.strip())} {_SIDES[opinion.sides_with]}"
