format: 1
section: Internal option setting
position: 15
clauses:
  caseless: '(?i) turns on caseless matching.'
  multiline: '(?m) turns on multiline matching.'
  dotall:
    says: '(?s) lets a dot match a newline.'
    erratum: The opening list names MULTILINE twice; the second should be DOTALL.
  extended: '(?x) turns on extended syntax.'
  several-letters: One setting may hold several letters, as in (?im).
  unset: Letters after a hyphen turn their options off.
  set-and-unset: One setting may turn some options on and others off, as in (?im-sx).
  unset-wins: A letter on both sides of the hyphen leaves its option off.
  top-level-forward: A setting outside any group governs the rest of the pattern.
  group-scope: A setting in a group lasts from there to the end of that group, so (a(?i)b)c takes only abc and aBc.
  later-branches: A setting carries into the later branches of its group, so (a(?i)b|c) takes C.
  ungreedy: '(?U) swaps greedy and lazy quantifiers.'
  extra: '(?X) makes an escaped letter with no meaning an error.'
  dupnames: '(?J) lets groups share a name.'
