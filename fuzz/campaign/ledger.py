"""The state of a campaign after some number of batches, which are entered strictly in order."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from regexam.fuzz.against.sorting import add_to
from regexam.fuzz.campaign.batches import BatchResult, Task
from regexam.fuzz.campaign.plan import BATCH_SIZE, Shard, horizon
from regexam.fuzz.findings import Campaign, Finding, SetAside
from regexam.fuzz.triage.divergence import size
from regexam.fuzz.triage.grouping import merged, with_hits
from regexam.fuzz.triage.knowledge import Knowledge, Lesson


class Ledger(NamedTuple):
    """Never changed, only succeeded, so an interruption cannot leave one half entered.

    `position` is the number of the next pattern. Every batch to come knows what is `settled`; `recent`
    has the lessons that some may not know yet, each with its batch.
    """

    campaign: Campaign
    shard: Shard
    position: int
    settled: Knowledge
    recent: tuple[tuple[int, Lesson], ...]

    def knowledge_for(self, index: int) -> Knowledge:
        limit = horizon(index, self.shard)
        return self.settled.after(lesson for batch, lesson in self.recent if batch < limit)

    def after(self, task: Task, result: BatchResult, confirm: Callable[[Finding], Finding]) -> "Ledger":
        campaign = self.campaign
        patterns = campaign.patterns + result.patterns
        findings = {finding.id: finding for finding in campaign.findings}
        for finding in result.findings:
            finding = replace(finding, first_seen=patterns)
            known = findings.get(finding.id)
            # Unrelated engines are asked only where their word could change what is reported.
            if not known or known.verdict != "bug" or size(finding.question) < size(known.question):
                finding = confirm(finding)
            findings[finding.id] = merged(known, finding) if known else finding
        for cause, examples in result.hits.items():
            findings[cause] = with_hits(findings[cause], len(examples), examples)
        if result.set_aside.counts:
            add_to(set_aside := replace(campaign.set_aside or SetAside()), result.set_aside)
            campaign = replace(campaign, set_aside=set_aside)
        campaign = replace(
            campaign,
            patterns=patterns,
            checks=campaign.checks + result.tally.checks,
            unsupported=campaign.unsupported + result.tally.unsupported,
            gaps=campaign.gaps + result.tally.gaps,
            excluded=dict(Counter(campaign.excluded) + Counter(result.tally.excluded)),
            limits=campaign.limits + result.tally.limits,
            findings=list(findings.values()),
            record=campaign.record and campaign.record.after(result.sheet, result.others, result.excuses),
        )
        limit = horizon(task.index, self.shard)
        recent = [entry for entry in self.recent if entry[0] >= limit]
        recent += ((task.index, lesson) for lesson in result.lessons)
        position = task.index * BATCH_SIZE + task.first + result.patterns
        return Ledger(campaign, self.shard, position, self.knowledge_for(task.index), tuple(recent))
