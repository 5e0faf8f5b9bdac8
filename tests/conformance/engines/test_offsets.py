import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexam.conformance.engines.offsets import OffsetError, SplitCharacterError, to_code_points, to_units

WIDTHS = {
    "codepoint": {"a": 1, "é": 1, "€": 1, "😀": 1},
    "utf8": {"a": 1, "é": 2, "€": 3, "😀": 4},
    "utf16": {"a": 1, "é": 1, "€": 1, "😀": 2},
}


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.text("aé€😀", max_size=5), st.sampled_from(list(WIDTHS)))
def test_exactly_the_boundaries_of_characters_convert(text, unit):
    boundaries = [sum(WIDTHS[unit][char] for char in text[:end]) for end in range(len(text) + 1)]
    assert [to_units(text, position, unit) for position in range(len(text) + 1)] == boundaries
    for offset in range(-1, boundaries[-1] + 2):
        if offset in boundaries:
            assert to_code_points(text, offset, unit) == boundaries.index(offset)
        else:
            with pytest.raises(OffsetError) as raised:
                to_code_points(text, offset, unit)
            assert (raised.type is SplitCharacterError) == (0 < offset < boundaries[-1])
