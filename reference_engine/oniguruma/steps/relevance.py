"""What Oniguruma's own steps read and keep, for the search that remembers failures."""

from regexam.reference_engine.backtrack.relevance import RELEVANCE as SHARED
from regexam.reference_engine.backtrack.relevance import UNKNOWABLE, Relevance, reads_nothing, reads_texts
from regexam.reference_engine.oniguruma import nodes
from regexam.reference_engine.tree import Call

RELEVANCE = Relevance(
    forks=(*SHARED.forks, nodes.FoldingClass),
    frames={
        **SHARED.frames,
        Call: lambda machine, node, then, position: (then, position),
        nodes.AbsentExpression: lambda machine, node, end, position: (end, position),
        # A match of the body changes its scan, so a failure inside holds for that scan alone.
        nodes.AbsentStopper: lambda machine, node, scan, position: (
            (scan, scan.is_latest(machine)),
            position,
        ),
    },
    reads={
        **SHARED.reads,
        **dict.fromkeys(
            (
                *(nodes.SegmentBoundary, nodes.FoldingClass, nodes.Mismatch, nodes.Abort),
                *(nodes.AbsentStopper, nodes.AbsentExpression, nodes.RangeClear),
            ),
            reads_nothing,
        ),
        # These count their visits, move the next attempt, or read every capture that was ever made.
        **dict.fromkeys(
            (nodes.Counter, nodes.Comparison, nodes.Skip, nodes.SetAtLevel),
            lambda builder, node: [UNKNOWABLE],
        ),
        nodes.Recall: lambda builder, node: (
            reads_texts(builder, node) if node.level is None else [UNKNOWABLE]
        ),
    },
)
