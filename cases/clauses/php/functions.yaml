format: 1
section: preg_match and preg_match_all, as PHP 8.2 runs them
position: 2
clauses:
  match-all: preg_match_all goes on from the end of each match, and after an empty one tries for a longer one there.
  step: With no longer match where an empty one lay, preg_match_all steps one character, even into CR LF.
  shared-name: A shared name has the text of the last of its groups that is set.
