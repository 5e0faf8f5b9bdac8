"""Tells an engine that has its own way with one feature from one that gets a combination of them wrong."""

from regexam.fuzz.triage.common_ground import ELEMENTARY, is_common_ground, is_often_restricted
from regexam.fuzz.triage.divergence import Divergence
from regexam.fuzz.triage.readings import Readings, rarest_first
from regexam.reference_engine import tree
from regexam.reference_engine.features import FEATURES

# Each engine tries a lookbehind's ways of matching in an order of its own, which shows in what is captured.
_CONTESTED = "capture-in-lookbehind"


def differing_feature(shrunk: Divergence, readings: Readings) -> str | None:
    """The feature that the engine rejects, accepts or reads in its own way, if one accounts for this."""
    question, features = shrunk.question, shrunk.features
    if shrunk.symptom == "accepts":
        return next((code for code in features if FEATURES[code].kind == "error"), None)
    constructs = frozenset(code for code in features if FEATURES[code].kind == "construct")
    suspects = readings.misread(question, constructs)
    if not suspects and shrunk.symptom == "answer" and _CONTESTED in constructs:
        return _CONTESTED
    is_restricted = not is_common_ground(question, constructs) or is_often_restricted(constructs)
    if not suspects and (_is_one_item(shrunk) or (shrunk.symptom == "rejects" and is_restricted)):
        # An option setting is there for what it does to the item.
        suspects = sorted(rarest_first(constructs), key=lambda code: code.startswith("option"))
    return next((code for code in suspects if code not in ELEMENTARY), None)


def _is_one_item(shrunk: Divergence) -> bool:
    """Option settings aside, whether the pattern is a single character, set or assertion."""
    nodes = tree.walk(shrunk.parsed.root) if shrunk.parsed else ()
    return len({node.span for node in nodes if not isinstance(node, tree.Sequence | tree.Empty)}) <= 1
