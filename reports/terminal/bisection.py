"""A bisection on a terminal: each build as it starts, and then the findings under their commits."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator

import click

from regexam.conformance.answer_text import answer_text
from regexam.conformance.questions import StoredAnswer, settings_of
from regexam.fuzz.bisection.bisecting import BuildStep
from regexam.fuzz.bisection.results import Bisection, Commit, Outcome, TracedFinding
from regexam.reports.terminal import print_lines
from regexam.reports.text import counted, quoted, shortened, visible

_SHORT_HASH = 10
_LONGEST_TEXT = 60
_MOST_SHOWN = 5
_SUMMARY_WORDS: dict[Outcome, str] = {
    "right": "right at both ends",
    "wrong": "wrong at both ends",
    "not-judged": "not judged",
    "unfinished": "not yet compared",
}
_WHY_UNCERTAIN: dict[Outcome, str] = {
    "hidden": "commits that cannot be asked hide which",
    "unfinished": "the search was interrupted",
    "unmerged": "--old has this change, and --new does not",
}


def print_step(step: BuildStep) -> None:
    if not step.build:
        opened = counted(step.open_questions, "question")
        print(f"build {step.number}, {opened} open: {_title(step.commit)}", file=sys.stderr, flush=True)
    elif step.build.problem:
        print(f"  skipped: {_first_line(step.build.problem)}", file=sys.stderr, flush=True)


def print_bisection(bisection: Bisection, verbose: bool) -> None:
    print_lines([*_change_lines(bisection, verbose), *_rest_lines(bisection, verbose), *_summary(bisection)])


def _change_lines(bisection: Bisection, verbose: bool) -> Iterator[str]:
    commits = {each.commit: each for each in bisection.commits}
    places = {commit: place for place, commit in enumerate(commits)}
    problems = {build.commit: build.problem for build in bisection.builds if build.problem}
    groups: dict[tuple[str, Outcome, tuple[str, ...]], list[TracedFinding]] = defaultdict(list)
    for finding in bisection.findings:
        if finding.change:
            groups[finding.change, finding.outcome, tuple(finding.suspects)].append(finding)
    for change, outcome, suspects in sorted(groups, key=lambda key: (key[0], places[key[2][-1]])):
        findings = groups[change, outcome, suspects]
        word = click.style(change.upper(), fg="red" if change == "broken" else "green", bold=True)
        questions = counted(len(findings), "question")
        if outcome == "found":
            commit = commits[suspects[0]]
            yield f"{word} by {_title(commit)}  ({visible(commit.author)}, {commit.date[:10]})  {questions}"
        else:
            how = "for want of" if outcome == "unmerged" else "by"
            which = f"one of {len(suspects):,} commits" if len(suspects) > 1 else "one commit"
            yield f"{word} {how} {which}: {_WHY_UNCERTAIN[outcome]}  {questions}"
            yield from _suspect_lines(suspects, commits, problems)
        yield from _finding_lines(findings, verbose)
        yield ""


def _suspect_lines(
    suspects: tuple[str, ...], commits: dict[str, Commit], problems: dict[str, str]
) -> Iterator[str]:
    is_whole = all(each in commits for each in suspects)
    for each in suspects if is_whole else (suspects[0], "", suspects[-1]):
        why = f"  ({_first_line(problems[each])})" if each in problems else ""
        yield f"  ? {_title(commits[each])}{why}" if each else f"  ? and {len(suspects) - 2:,} more, up to"


def _rest_lines(bisection: Bisection, verbose: bool) -> Iterator[str]:
    for outcome in ("wrong", "not-judged"):
        if findings := [each for each in bisection.findings if each.outcome == outcome]:
            yield f"{_SUMMARY_WORDS[findings[0].outcome].capitalize()}: {counted(len(findings), 'question')}"
            yield from _finding_lines(findings, verbose)
            yield ""
    reasons = Counter(bisection.not_asked.values())
    firsts = {reason: id for id, reason in reversed(bisection.not_asked.items())}
    for reason, number in reasons.most_common():
        yield visible(f"Not asked: {counted(number, 'row')} with {reason} (the first is {firsts[reason]})")
    yield from (f"Warning: {_first_line(warning)}" for warning in bisection.warnings)


def _finding_lines(findings: list[TracedFinding], verbose: bool) -> Iterator[str]:
    shortest = sorted(findings, key=lambda each: len(each.pattern) + len(each.subject))
    for each in shortest if verbose else shortest[:_MOST_SHOWN]:
        settings = ",".join(settings_of(each.question))
        pattern = visible(shortened(each.pattern, _LONGEST_TEXT), each.mode)
        subject = quoted(each.subject, each.mode, _LONGEST_TEXT) + (
            f" from {each.start}" if each.start else ""
        )
        yield f"  {visible(each.id)}  /{pattern}/{settings} on {subject}"
        if each.outcome != "not-judged":
            wanted, old, new = (_answer(each.answers[key]) for key in ("expected", "old", "new"))
            yield f"    old {old}, new {new}" + (f", wanted {wanted}" if wanted not in (old, new) else "")
        if each.note:
            yield f"    {_first_line(each.note)}"
    if not verbose and len(findings) > _MOST_SHOWN:
        yield f"  and {len(findings) - _MOST_SHOWN:,} more, which --verbose shows"


def _summary(bisection: Bisection) -> Iterator[str]:
    findings = bisection.findings
    kinds = Counter(each.change or _SUMMARY_WORDS[each.outcome] for each in findings)
    figures = ", ".join(
        f"{kinds[kind]:,} {kind}" for kind in ("broken", "fixed", *_SUMMARY_WORDS.values()) if kinds[kind]
    )
    held_to = f" to {visible(bisection.engine)} as {visible(bisection.dialect)}" if bisection.engine else ""
    yield f"{counted(len(findings), 'question')}{held_to}: {figures}."
    skipped = sum(bool(build.problem) for build in bisection.builds)
    found = counted(len({each.commit for each in findings if each.commit}), "commit")
    ends = f"{bisection.old[:_SHORT_HASH]}..{bisection.new[:_SHORT_HASH]}"
    builds = counted(len(bisection.builds), "build") + (f", {skipped} of them skipped" if skipped else "")
    yield f"{'Interrupted. ' * bisection.interrupted}Found {found} in {ends} with {builds}."
    if not bisection.interrupted and all(each.answers["old"] == each.answers["new"] for each in findings):
        yield "Both ends answer alike. Does --engine name what the build makes, by a relative path?"


def _title(commit: Commit) -> str:
    return f"{commit.commit[:_SHORT_HASH]} {visible(commit.subject)}"


def _answer(answer: StoredAnswer) -> str:
    return shortened(answer_text(answer), _LONGEST_TEXT)


def _first_line(text: str) -> str:
    return visible(text.partition("\n")[0])
