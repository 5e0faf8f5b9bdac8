format: 1
section: 'CompileAssertion: lookahead and lookbehind'
position: 6
clauses:
  ahead: '(?= holds if its body matches here. It consumes nothing, and its captures are kept.'
  negative-ahead: '(?! holds if its body cannot match here.'
  negative-captures: Outside a negative lookaround, its groups are undefined.
  no-reentry: Only the first way in which a lookaround matches is tried.
  behind: '(?<= holds if its body matches backwards from here, whatever its length.'
  negative-behind: '(?<! holds if its body cannot match backwards from here.'
  right-to-left: Backwards, the last term is matched first, and each consumes to its left.
  own-direction: A lookaround has its own direction, whatever surrounds it.
