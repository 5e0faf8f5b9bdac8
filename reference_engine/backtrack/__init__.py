"""The backtracking matcher, which tries alternatives in the order that the documents give.

Each node becomes a step: a function that does one thing to the Machine and returns the step that
comes next, or None to fail. On failure the machine resumes its latest choice. Steps never call
one another, so a long subject uses no Python stack. The worst case is exponential, so a search
that runs out of steps is begun again by `remembering`; if that runs out too, it is a LimitError.
"""

from regexam.reference_engine.backtrack import (
    anchors,
    assertions,
    backwards,
    calls,
    characters,
    groups,
    repeats,
    verbs,
)
from regexam.reference_engine.backtrack.builder import StepMakers

STEP_MAKERS: StepMakers = {
    **anchors.STEP_MAKERS,
    **assertions.STEP_MAKERS,
    **backwards.STEP_MAKERS,
    **calls.STEP_MAKERS,
    **characters.STEP_MAKERS,
    **groups.STEP_MAKERS,
    **repeats.STEP_MAKERS,
    **verbs.STEP_MAKERS,
}
