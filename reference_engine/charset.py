"""Sets of characters. They are combined lazily and asked about one character at a time."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator

MAX_CODE_POINT = 0x10FFFF


class CharSet:
    """Build one with `Ranges`, `chars` or `between`, and combine with `|`, `&`, `-`, `^` and `~`."""

    __slots__ = ()

    def __contains__(self, char: str) -> bool:
        raise NotImplementedError

    def ranges_named(self) -> Iterator["Ranges"]:
        """The ranges that the set was built from: membership can change only near their ends."""
        raise NotImplementedError

    def __or__(self, other: "CharSet") -> "CharSet":
        return Union((self, other))

    def __and__(self, other: "CharSet") -> "CharSet":
        return Intersection((self, other))

    def __invert__(self) -> "CharSet":
        return Complement(self)

    def __sub__(self, other: "CharSet") -> "CharSet":
        return self & ~other

    def __xor__(self, other: "CharSet") -> "CharSet":
        return SymmetricDifference((self, other))


class Ranges(CharSet):
    """`bounds` ascends, and alternates between a range's first code point and the one after its last."""

    __slots__ = ("bounds",)

    def __init__(self, bounds: Iterable[int]) -> None:
        self.bounds = tuple(bounds)

    @classmethod
    def covering(cls, pairs: Iterable[tuple[int, int]]) -> "Ranges":
        """The set of inclusive (first, last) pairs, which may overlap and come in any order."""
        bounds: list[int] = []
        for first, last in sorted(pairs):
            if bounds and first <= bounds[-1]:
                bounds[-1] = max(bounds[-1], last + 1)
            else:
                bounds += (first, last + 1)
        return cls(bounds)

    def __contains__(self, char: str) -> bool:
        return bisect_right(self.bounds, ord(char)) % 2 == 1

    def ranges_named(self) -> Iterator["Ranges"]:
        yield self


class _Combination(CharSet):
    __slots__ = ("parts",)

    def __init__(self, parts: Iterable[CharSet]) -> None:
        self.parts = tuple(parts)

    def ranges_named(self) -> Iterator[Ranges]:
        for part in self.parts:
            yield from part.ranges_named()


class Union(_Combination):
    __slots__ = ()

    def __contains__(self, char: str) -> bool:
        for part in self.parts:  # noqa: SIM110 - a generator costs more than most sets do
            if char in part:
                return True
        return False


class Intersection(_Combination):
    __slots__ = ()

    def __contains__(self, char: str) -> bool:
        return all(char in part for part in self.parts)


class SymmetricDifference(_Combination):
    __slots__ = ()

    def __contains__(self, char: str) -> bool:
        return sum(char in part for part in self.parts) % 2 == 1


class Complement(CharSet):
    __slots__ = ("inner",)

    def __init__(self, inner: CharSet) -> None:
        self.inner = inner

    def __contains__(self, char: str) -> bool:
        return char not in self.inner

    def ranges_named(self) -> Iterator[Ranges]:
        return self.inner.ranges_named()


# Gives every character that equals the given one when case is ignored, itself included.
CasePartners = Callable[[str], str]


class Caseless(CharSet):
    """The characters with a case partner in `inner`."""

    __slots__ = ("inner", "partners")

    def __init__(self, inner: CharSet, partners: CasePartners) -> None:
        self.inner = inner
        self.partners = partners

    def __contains__(self, char: str) -> bool:
        return any(map(self.inner.__contains__, self.partners(char)))

    def ranges_named(self) -> Iterator[Ranges]:
        return self.inner.ranges_named()


def chars(members: str) -> Ranges:
    return Ranges.covering((ord(char), ord(char)) for char in members)


def between(first: int, last: int) -> Ranges:
    return Ranges((first, last + 1))


NOTHING = Ranges(())
EVERYTHING = between(0, MAX_CODE_POINT)
