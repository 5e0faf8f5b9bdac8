format: 1
section: Hard partial matching (pcre2partial)
position: 26
clauses:
  runs-out: An attempt that has inspected a character, and needs another at the end of the subject, is a partial match.
  hard: The first partial match ends the search, even if another branch or a later attempt would match in full.
  greedy: A greedy repeat that could take more at the end is a partial match; one that is lazy or at its maximum is not.
  span: A partial match runs from the start of its attempt to the end of the subject, whatever \K or a lookbehind did.
  assertions-at-end: At the end of the subject, \z, \Z, \b, \B and $ always give a partial match.
  final-newline: Before a final newline, \Z and a $ that is not multiline give a partial match, as more text would undo them.
  half-of-crlf: A final CR is a partial match for an item that would treat CR LF differently.
  cluster: A \X that reaches the end of the subject is a partial match.
  reference: A back reference is a partial match if the subject ends while the two texts still agree.
  lookbehind: In a pattern with a lookbehind, an attempt at the very end is a partial match without inspecting a character.
  empty-pattern: The same holds in a pattern that can match the empty string.
  cautious:
    says: 'pcre2api counts \b, \B and \A as looking behind, and takes a pattern to match the empty string if it might.'
    untestable: pcre2partial does not say whether its conditions are meant so widely.
  in-vain:
    says: A partial match means that more text might change the answer, and yet the listed items give one even where none could.
    untestable: The two statements disagree for a reference to an unset group, for $ under noteol, and inside a substring scan.
  start-optimisations:
    says: Partial matching turns off the checks for a last character and a least length, and no other optimisation.
    untestable: Which attempts the others skip is the engine's own affair.
