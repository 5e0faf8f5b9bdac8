"""Patterns, alternatives and sequences of items."""

from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.pcre.classes import read_bracketed
from regexam.reference_engine.pcre.escapes import read_escape
from regexam.reference_engine.pcre.groups import read_parenthesised
from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.layout import read_across_layout
from regexam.reference_engine.pcre.literals import joined, leave_split_foldings_open, literal
from regexam.reference_engine.pcre.lookbehind import measure_lookbehinds
from regexam.reference_engine.pcre.quantifiers import read_quantifier, repeat_last
from regexam.reference_engine.pcre.recursion import check_calls
from regexam.reference_engine.pcre.settings import read_leading_settings
from regexam.reference_engine.pcre.state import ParseState, either
from regexam.reference_engine.pcre.structure import leave_verbs_open
from regexam.reference_engine.pcre.utf8 import decoded
from regexam.reference_engine.tree import Anchor, Node, NotNewline, OneOf, Pattern, Place, Sequence

# Characters that may begin something that is not an item.
_MAY_BE_IGNORED = frozenset("\\(# \t\n\v\f\r\x85\u200e\u200f\u2028\u2029")
_MAY_BE_QUANTIFIER = frozenset("*+?{")
_METACHARACTERS = frozenset("\\([.^$")


def parse(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    parser = _Parser(text, dialect, flags, mode == "text")
    try:
        pattern = parser.pattern()
    finally:
        # They refer to the parser, which would otherwise wait for the cycle collector.
        parser.deferred.clear()
    if parser.top_level_settings:
        # Start again, with the settings in force from the beginning.
        for setting in parser.top_level_settings:
            flags = setting(flags)
        pattern = _Parser(text, dialect, flags, mode == "text").pattern()
    return pattern


class _Parser(ParseState):
    def pattern(self) -> Pattern:
        read_leading_settings(self)
        flags = self.options
        if "bytes_are_utf8" in flags:
            self._decode_text()
        root = either(self._alternatives(resets_groups=False))
        if not self.at_end():
            self.fail("unmatched-closer", "unmatched closing parenthesis")
        for finish in self.deferred:
            finish()
        if self.has_calls:
            check_calls(self, root)
        if self.has_verbs and self.dialect.doubts:
            leave_verbs_open(self, root)
        if self.folded_runs:
            leave_split_foldings_open(self)
        if self.lookbehinds:
            measure_lookbehinds(self)
        return Pattern(
            self.text,
            root,
            self.group_count,
            flags,
            names=self.names,
            newlines=self.newlines,
            # pcre2api, "Newline handling when matching".
            skips_inside_crlf="\r\n" in self.newlines and not self.has_cr_or_lf,
            uses_then=self.uses_then,
            open_points=self.open_points,
            open_characters=tuple(self.open_characters.items()),
            notes=self.notes,
        )

    def _decode_text(self) -> None:
        """pcre2/leading-settings.utf"""
        try:
            self.text, self.utf = decoded(self.text), True
        except UnicodeDecodeError as error:
            self.fail("bad-utf8", "after (*UTF), the pattern must be UTF-8", error.start)

    def branches(self, *, resets_groups: bool = False) -> list[Node]:
        self.depth += 1
        if self.depth > 1 and self.depth > (limit := min(self.dialect.number("nesting-limit"), MAX_NESTING)):
            self.fail("nested-too-deeply", f"parentheses are nested more than {limit} deep")
        # An option set in a group lasts to the group's end, through later alternatives too.
        outer_options = self.options
        branches = self._alternatives(resets_groups)
        self.expect(")", "unclosed-group", "missing closing parenthesis")
        # gregex/option-setting.group-scope, gregex/option-setting.later-branches
        self.options = outer_options
        self.depth -= 1
        return branches

    def _alternatives(self, resets_groups: bool) -> list[Node]:
        """gregex/vertical-bar.separates, gregex/vertical-bar.empty-alternative"""
        first_group = highest_group = self.last_group
        taken_before = all_taken = self.numbers_taken
        branches = [self._sequence()]
        while self.take("|"):
            self.note("alternation", self.position - 1)
            if resets_groups:
                highest_group, self.last_group = max(highest_group, self.last_group), first_group
                all_taken, self.numbers_taken = all_taken | self.numbers_taken, taken_before
            branches.append(self._sequence())
        self.last_group = max(highest_group, self.last_group)
        if resets_groups:
            self.numbers_taken |= all_taken
        return branches

    def _sequence(self) -> Node:
        begin, text = self.position, self.text
        items: list[Node] = []
        while True:
            item_end = self.position
            if self.quoting or text[self.position : self.position + 1] in _MAY_BE_IGNORED:
                skip_ignored(self)
            start = self.position
            char = text[start : start + 1]
            if self.quoting and char:
                self.position += 1
                self.note("quoted-literal", start)
                items.append(literal(self, ord(char), start))
            elif char in "|)":
                items = joined(self, items) if self.foldable else items
                return items[0] if len(items) == 1 else Sequence(self.since(begin), tuple(items))
            elif char in _MAY_BE_QUANTIFIER and (bounds := read_quantifier(self, items)):
                if item_end < start and items:
                    self.note("ignored-text-before-repeat", item_end, start)
                repeat_last(self, items, bounds, start)
            elif char in _METACHARACTERS:
                self.position += 1
                items += self._items(char, start)
            else:
                self.position += 1
                self.note("literal", start)
                items.append(literal(self, ord(char), start))

    def _items(self, char: str, start: int) -> tuple[Node, ...]:
        match char:
            case "\\":
                self.begin("escape", start)
                is_extended = "extended" in self.options
                node = (
                    read_across_layout(self, start, read_escape) if is_extended else read_escape(self, start)
                )
                self.note("escape", start)
                return (node,)
            case "(":
                return (read_parenthesised(self, start),)
            case "[":
                return read_bracketed(self, start)
            # gregex/full-stop.not-newline, gregex/full-stop.dotall
            case ".":
                self.note("dot", start)
                span = self.since(start)
                return (OneOf(span, EVERYTHING) if "dotall" in self.options else NotNewline(span),)
            case "^":
                self.note("circumflex", start)
                return (Anchor(self.since(start), self._circumflex()),)
        self.note("dollar", start)
        return (Anchor(self.since(start), self._dollar()),)

    def _circumflex(self) -> Place:
        # gregex/circumflex-and-dollar.circumflex-at-start, gregex/circumflex-and-dollar.multiline-circumflex,
        # pcre2/newlines.final-circumflex
        if "multiline" not in self.options:
            return Place.FIRST_LINE_START
        if self.dialect.on("circumflex-after-final-newline"):
            return Place.LINE_START_EVEN_AT_END
        return Place.LINE_START

    def _dollar(self) -> Place:
        # gregex/circumflex-and-dollar.dollar-before-final-newline,
        # gregex/circumflex-and-dollar.dollar-endonly,
        # gregex/circumflex-and-dollar.multiline-overrides-endonly
        if "multiline" in self.options:
            return Place.LINE_END
        if "dollar_endonly" in self.options or self.dialect.on("dollar-only-at-end"):
            return Place.LAST_LINE_END
        return Place.LAST_LINE_END_OR_FINAL_NEWLINE
