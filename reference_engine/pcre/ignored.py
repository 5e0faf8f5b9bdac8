r"""What may stand between items and means nothing: comments, white space, and \Q and \E themselves."""

from regexam.reference_engine.pcre.state import ParseState

_WHITE_SPACE = {
    "unicode": frozenset(" \t\n\v\f\r\x85\u200e\u200f\u2028\u2029"),
    "ascii": frozenset(" \t\n\v\f\r"),
    "ascii-without-vt": frozenset(" \t\n\f\r"),
}


def skip_ignored(state: ParseState) -> None:
    if state.quoting or "extended" in state.options or state.sees(("\\Q", "\\E", "(?#")):
        while skip_quote_mark(state) or (not state.quoting and (_skip_comment(state) or skip_layout(state))):
            pass


def skip_quote_mark(state: ParseState) -> bool:
    r"""Passes \Q or \E. An \E with no \Q is ignored, and between the two nothing else is special."""
    if not state.sees("\\E" if state.quoting else ("\\Q", "\\E")) or not state.dialect.on("quoting"):
        return False
    start, was_quoting = state.position, state.quoting
    # gregex/backslash.quoting, pcre2/escapes.quoting
    state.quoting = state.peek(1) == "Q"
    state.position += 2
    if state.quoting:
        state.note("quoting", start)
    elif not was_quoting:
        state.note("stray-quote-end", start)
    return True


def _skip_comment(state: ParseState) -> bool:
    """gregex/comments.group, gregex/comments.no-nesting, python/groups.comments"""
    if not state.take("(?#"):
        return False
    start = state.position
    if "\\" in state.take_until(")", "unclosed-comment", "missing ) after a comment") and state.dialect.on(
        "comments-take-escapes"
    ):
        state.position = start
        while not state.at_end() and not state.sees(")"):
            state.position += 2 if state.sees("\\") else 1
        state.position = min(state.position, len(state.text))
        state.expect(")", "unclosed-comment", "missing ) after a comment")
    state.note("comment-group", start - len("(?#"))
    return True


def skip_layout(state: ParseState) -> bool:
    """In extended mode, passes a run of white space or a # comment."""
    if "extended" not in state.options:
        return False
    start = state.position
    # gregex/backslash.extended-ignores-space, pcre2/options.white-space
    if not state.take("#"):
        white_space = _WHITE_SPACE["unicode"]
        if state.peek() not in white_space:
            return False
        if state.take_run(_WHITE_SPACE[state.dialect.choice("extended-white-space")]):
            state.note("white-space", start)
        return state.position > start
    # gregex/comments.hash, pcre2/newlines.comments
    while not state.at_end() and not any(map(state.take, state.newlines)):
        state.position += 1
    state.note("line-comment", start)
    return True
