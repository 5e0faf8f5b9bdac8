"""The basic syntax (BRE), which regex(7) calls obsolete. Here ^, $ and * depend on their context."""

from regexam.reference_engine.posix.parser import Parser
from regexam.reference_engine.tree import Anchor, Node


class BasicParser(Parser):
    ESCAPE = "\\"
    SPECIAL = "^.[$*\\"

    def sees_bar(self) -> bool:
        return self.reader.sees("\\|") and self.reader.dialect.on("escaped-alternation")

    def next_repeat(self) -> str:
        reader = self.reader
        if reader.sees("*"):
            return "*"
        if reader.sees("\\{") or (reader.sees(("\\+", "\\?")) and reader.dialect.on("escaped-repeats")):
            return reader.peek(1)
        return ""

    def allows_stacking(self, operator: str) -> bool:
        return True

    def is_repeatable(self, atom: Node, operator: str) -> bool:
        # posix/basic.star-after-leading-caret
        if operator != "{" and isinstance(atom, Anchor) and self.reader.text[atom.span[0]] == "^":
            return False
        return super().is_repeatable(atom, operator)

    def atom(self, first_in_branch: bool) -> Node:
        reader, start = self.reader, self.reader.position
        if self._sees_anchor(first_in_branch):
            return self.anchor()
        if reader.take("\\("):
            return self.capture(start)
        if reader.sees("\\)"):
            reader.fail("unmatched-closer", "\\) has no \\(")
        if reader.sees("\\{") and not (first_in_branch and reader.allows("leading-bound-is-literal")):
            reader.fail("nothing-to-repeat", "nothing to repeat")
        if reader.sees("\\}") and not reader.allows("lone-closing-brace-is-literal"):
            reader.fail("unmatched-closer", "\\} has no \\{")
        # A star that gets here has nothing to repeat, so it is ordinary (posix/basic.leading-star).
        return self.common_atom()

    def _sees_anchor(self, first_in_branch: bool) -> bool:
        reader = self.reader
        if reader.sees("^") and first_in_branch:
            return not self.open_groups or reader.allows("anchors-at-group-edges")
        if reader.sees("$\\)"):
            return reader.allows("anchors-at-group-edges")
        if reader.sees("$\\|"):
            return reader.dialect.on("escaped-alternation")
        return reader.sees("$") and not reader.peek(1)
