r"""Runs of characters that belong together: \X and script runs."""

from collections.abc import Callable
from functools import partial

from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.segmentation import is_grapheme_boundary

_HANGUL_FOLLOWERS = {
    "L": ("L", "V", "LV", "LVT"),
    "LV": ("V", "T"),
    "V": ("V", "T"),
    "LVT": ("T",),
    "T": ("T",),
}
_CONTROLS = ("CR", "LF", "Control")
_FLAG_HALF = "Regional_Indicator"
# The writing systems in which Han mixes with other scripts.
_WRITING_SYSTEMS = {
    "Han": {"Japanese", "Korean", "Mandarin"},
    "Hiragana": {"Japanese"},
    "Katakana": {"Japanese"},
    "Hangul": {"Korean"},
    "Bopomofo": {"Mandarin"},
}


def cluster_finder(state: ParseState) -> Callable[[str, int], int | None]:
    style = state.dialect.choice("grapheme-clusters")
    # gregex/unicode-properties.extended-sequence
    if style == "marks":
        return partial(_end_of_marks, state.unicode)
    # perl/escapes.cluster
    if style == "standard":
        return partial(_next_boundary, state.unicode)
    return partial(_end_of_cluster, state.unicode, style == "extended")


def _next_boundary(unicode: Database, subject: str, start: int) -> int:
    """UAX #29."""
    ends = range(start + 1, len(subject))
    return next((end for end in ends if is_grapheme_boundary(unicode, subject, end)), len(subject))


def _end_of_marks(unicode: Database, subject: str, start: int) -> int | None:
    r"""gregex: \X is (?>\PM\pM*)."""
    if unicode.category_of(subject[start]).startswith("M"):
        return None
    end = start + 1
    while end < len(subject) and unicode.category_of(subject[end]).startswith("M"):
        end += 1
    return end


def _end_of_cluster(unicode: Database, knows_emoji: bool, subject: str, start: int) -> int:
    """pcre2pattern, "Extended grapheme clusters", by its rule numbers."""
    pictographs = unicode.binary("Extended_Pictographic") if knows_emoji else None
    # Whether the text so far is a pictograph, then extenders, then perhaps a joiner.
    in_emoji = pictographs is not None and subject[start] in pictographs
    left = unicode.grapheme_class(subject[start])
    for end in range(start + 1, len(subject)):
        right = unicode.grapheme_class(subject[end])
        is_pictograph = pictographs is not None and subject[end] in pictographs
        # pcre2/clusters.controls, pcre2/clusters.flags
        if left in _CONTROLS or right in _CONTROLS:
            joined = (left, right) == ("CR", "LF")  # 2
        elif left == right == _FLAG_HALF:
            joined = not knows_emoji or _flag_halves_before(unicode, subject, end) % 2 == 1  # 7
        else:
            joined = (
                right in _HANGUL_FOLLOWERS.get(left, ())  # 3
                or right in ("Extend", "SpacingMark", "ZWJ")  # 4
                or left == "Prepend"  # 5
                or (in_emoji and left == "ZWJ" and is_pictograph)  # 6
            )
        if not joined:
            return end
        # pcre2/clusters.emoji
        in_emoji = is_pictograph or (in_emoji and left != "ZWJ" and right in ("Extend", "ZWJ"))
        left = right
    return len(subject)


def _flag_halves_before(unicode: Database, subject: str, position: int) -> int:
    first = position
    while first > 0 and unicode.grapheme_class(subject[first - 1]) == _FLAG_HALF:
        first -= 1
    return position - first


def is_script_run(unicode: Database, text: str) -> bool:
    """pcre2unicode, "Script runs"."""
    # pcre2/script-runs.short
    if len(text) < 2:
        return True
    shared: set[str] | None = None
    zeros = set()
    for char in text:
        scripts = set(unicode.scripts_of(char))
        if scripts == {"Unknown"}:
            return False
        # pcre2/script-runs.common, pcre2/script-runs.han
        if scripts not in ({"Common"}, {"Inherited"}):
            scripts = scripts.union(*(_WRITING_SYSTEMS.get(script, ()) for script in scripts))
            shared = scripts if shared is None else shared & scripts
        # pcre2/script-runs.digits
        if (value := unicode.digit_value(char)) is not None:
            zeros.add(ord(char) - value)
    return shared != set() and len(zeros) < 2
