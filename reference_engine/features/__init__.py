"""The table of features, and which of them a pattern uses.

A parser notes each construct under a general code, with its span. `spellings` adds the finer codes
that the text shows, and `shapes` those that the tree shows. Both run only when someone asks.
"""

from regexam.reference_engine.features import (
    characters,
    ecmascript,
    escapes,
    gaps,
    groups,
    open_points,
    operations,
    rejections,
)
from regexam.reference_engine.features.feature import Feature

FEATURES: dict[str, Feature] = {
    feature.code: feature
    for module in (characters, escapes, groups, ecmascript, operations, rejections, open_points, gaps)
    for feature in module.FEATURES
}


def meaning_of(code: str) -> str:
    return FEATURES[code].meaning
