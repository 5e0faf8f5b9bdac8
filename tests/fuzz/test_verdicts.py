import pytest

from regexam.conformance.engines.catalogue import SecondOpinion
from regexam.fuzz.findings import Finding, Opinion
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.opinions import Vote
from regexam.fuzz.triage.verdicts import after_unrelated_votes


def finding(pattern="a", **fields):
    question = {"pattern": pattern, "flags": (), "mode": "text", "subject": "", "start": 0}
    fields = {"id": "one", "engine": "mine", "verdict": "unconfirmed", **fields}
    return Finding(**question, expected=None, actual=((0, 0),), **fields)


def votes(text):
    """Each word is LINEAGE:SIDE."""
    for number, word in enumerate(text.split()):
        lineage, side = word.split(":")
        opinion = Opinion(engine=f"{lineage}{number}", version="1", answer=None, sides_with=side)
        yield Vote(
            SecondOpinion(opinion.engine, "release" if lineage == "tre" else "unrelated", ""),
            lineage,
            opinion,
        )


@pytest.mark.parametrize(
    ("lineage", "cast", "verdict"),
    [
        ("tre", "", "unconfirmed"),
        ("tre", "perl:neither", "unconfirmed"),
        ("tre", "perl:reference", "bug"),
        ("tre", "perl:engine", "reference-suspect"),
        ("tre", "perl:engine pcre:reference", "unconfirmed"),
        ("tre", "perl:engine pcre:reference pcre:reference pcre:reference", "unconfirmed"),
        ("tre", "perl:engine pcre:reference sre:reference", "bug"),
        ("tre", "pcre:engine pcre:reference", "unconfirmed"),
        ("tre", "tre:engine", "unconfirmed"),
        ("tre", "tre:engine perl:reference pcre:reference", "unconfirmed"),
        ("tre", "tre:engine perl:reference pcre:reference sre:reference", "bug"),
        # An engine of unknown lineage may itself be PCRE.
        ("", "pcre:engine", "unconfirmed"),
        ("", "pcre:engine perl:engine", "reference-suspect"),
    ],
)
def test_each_lineage_has_one_vote(lineage, cast, verdict):
    assert after_unrelated_votes(finding(), lineage, list(votes(cast))).verdict == verdict


def test_merging_keeps_the_smallest_example_in_any_order():
    findings = [finding("a" * length, hits=length, first_seen=100 - length) for length in range(1, 7)]
    findings.append(finding(engine="other"))
    merged, other = merge_findings(findings)
    assert [merged, other] == merge_findings(reversed(findings))
    assert (merged.pattern, merged.hits, merged.first_seen) == ("a", 21, 94)
    assert [example.pattern for example in merged.examples] == ["aa", "aaa", "aaaa"]
