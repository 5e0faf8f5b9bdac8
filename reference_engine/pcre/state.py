"""What the parts of the parser share: the cursor, the options in force and the groups so far."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NoReturn

from regexam.reference_engine.charset import CasePartners, CharSet
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.scanner import Scanner
from regexam.reference_engine.tree import Alternation, Capture, Look, Node, Span
from regexam.reference_engine.unicode import VERSIONS, Database, database

# Gives the full case folding of one character.
Fold = Callable[[str], str]

_BLANKS = frozenset(" \t")


class ParseState(Scanner, ABC):
    def __init__(self, text: str, dialect: Dialect, options: frozenset[str], utf: bool) -> None:
        super().__init__(text)
        self.dialect = dialect
        self.utf = utf
        # The question's flags, as changed by the settings met so far.
        self.options = options
        self.newlines: tuple[str, ...] = ("\n",)
        # Inside \Q...\E.
        self.quoting = False
        self.depth = 0
        self.lookaround_depth = 0
        # Where the outermost open lookbehind begins.
        self.lookbehind_start: int | None = None
        # Where the option settings that lead the pattern end, or None once something else has come.
        self.leading_options_end: int | None = 0

        # A branch reset can make `last_group` less than `group_count`.
        self.last_group = 0
        self.group_count = 0
        self.groups: dict[int, Capture] = {}
        self.shared_numbers: set[int] = set()
        # The numbers that names have given out in this branch of a branch reset, ahead of their turn.
        self.numbers_taken: frozenset[int] = frozenset()
        self.open_groups: list[Capture] = []
        self.names: dict[str, tuple[int, ...]] = {}
        self.name_of_group: dict[int, str] = {}

        # Work that must wait until every group is known.
        self.deferred: list[Callable[[], None]] = []
        # Each with its value of lookbehind-matching.
        self.lookbehinds: list[tuple[Look, str]] = []
        self.unlimited_assertions: set[Look] = set()
        # Items after which a quantifier has nothing to repeat.
        self.never_matching: set[Node] = set()
        self.top_level_settings: list[Callable[[frozenset[str]], frozenset[str]]] = []

        self.has_calls = False
        self.has_branch_reset = False
        self.has_cr_or_lf = False
        self.has_verbs = False
        self.uses_then = False
        # With multi-character-folding: each caseless literal, and the folded text of each run of them.
        self.foldable: dict[Node, Fold] = {}
        self.folded_runs: list[str] = []
        self.folded_sets: list[tuple[CharSet, CasePartners]] = []
        self.open_characters: dict[str, Callable[[str], bool]] = {}

    @abstractmethod
    def branches(self, *, resets_groups: bool = False) -> list[Node]:
        """Reads alternatives up to and including the closing parenthesis."""

    @property
    def unicode(self) -> Database:
        unicode = database(self.dialect.choice("unicode-version"))
        # The newest tables also stand in for later versions.
        if unicode.version == VERSIONS[-1] and self.utf:
            self.open_characters["later-unicode"] = lambda char: unicode.category_of(char) == "Cn"
        return unicode

    @property
    def ucp(self) -> bool:
        if "ucp" in self.options:
            return True
        default = self._ucp_by_default
        # It is the caller's mode that counts, not a (*UTF) in the pattern.
        is_text = self.utf and "bytes_are_utf8" not in self.options
        return default == "always" or (default != "never" and (is_text or "needs_unicode" in self.options))

    @property
    def _ucp_by_default(self) -> str:
        return self.dialect.choice("ucp-by-default")

    @property
    def knows_only_ascii(self) -> bool:
        """The option a that limits classes and case, which bytes imply."""
        return "ascii" in self.options or not self.utf

    @property
    def bare_scripts_include_extensions(self) -> bool:
        return self.dialect.on("scripts-include-extensions")

    def need_unicode(self) -> None:
        """Notes something that has a meaning only in Unicode, and that may put the whole pattern under it."""
        if not self.utf and self._ucp_by_default == "when-needed":
            self.top_level_settings.append(lambda options: options | {"needs_unicode"})

    def since(self, start: int) -> Span:
        return (start, self.position)

    def require(self, rule: str, what: str) -> None:
        """Rejects a construct that the dialect lacks."""
        if not self.dialect.on(rule):
            self.fail("missing-construct", f"{self.dialect.name} has no {what}")

    def skip_blanks_in_braces(self) -> None:
        if self.peek() in _BLANKS and self.dialect.on("braces-allow-spaces"):
            self.take_run(_BLANKS)

    def fail(
        self, code: str, message: str, position: int | None = None, open_point: str | None = None
    ) -> NoReturn:
        # A host with a later Unicode may have read a name further, and so not meet this error.
        is_hosts = "host-character-name" in self.open_points
        super().fail(code, message, position, open_point or ("host-character-name" if is_hosts else None))

    def doubt(self, point: str) -> str | None:
        """The point, if this dialect's manual leaves it open."""
        return point if point in self.dialect.doubts else None

    def leave_open_if_doubted(self, point: str) -> None:
        if point in self.dialect.doubts:
            self.leave_open(point)


def either(branches: list[Node]) -> Node:
    if len(branches) == 1:
        return branches[0]
    return Alternation((branches[0].span[0], branches[-1].span[1]), tuple(branches))
