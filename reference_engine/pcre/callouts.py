"""Callouts, which are read and then do nothing."""

from regexam.reference_engine.pcre.state import ParseState

_DELIMITERS = {**{opener: opener for opener in "`'\"^%#$"}, "{": "}"}
_LARGEST_NUMBER = 255


def read_callout(state: ParseState) -> None:
    """Reads what follows "(?C"."""
    state.note("string-callout" if state.peek() in _DELIMITERS else "callout", state.position - len("(?C"))
    allowed = state.dialect.choice("callouts")
    if allowed == "none":
        state.fail("missing-construct", f"{state.dialect.name} has no callouts")
    # pcre2/callouts.strings
    if allowed == "numbers-and-strings" and state.peek() in _DELIMITERS:
        closer = _DELIMITERS[state.next()]
        state.take_until(closer, "bad-callout", f"missing {closer} after a callout's text")
        # A doubled delimiter is part of the text.
        while state.take(closer):
            state.take_until(closer, "bad-callout", f"missing {closer} after a callout's text")
    # gregex/callouts.number
    elif (state.take_decimal() or 0) > _LARGEST_NUMBER:
        state.fail("bad-callout", f"a callout's number cannot exceed {_LARGEST_NUMBER}")
    state.expect(")", "bad-callout", "missing ) after a callout")
