format: 1
section: Internal option setting
position: 8
clauses:
  caseless: '(?i) turns on caseless matching.'
  multiline: '(?m) turns on multiline matching.'
  dotall: '(?s) lets a dot match a newline.'
  extended: '(?x) turns on extended syntax.'
  several-letters: One setting may hold several letters, as in (?im).
  unset: Letters after a hyphen turn their options off.
  set-and-unset: One setting may turn some options on and others off, as in (?im-sx).
  unset-wins: A letter on both sides of the hyphen leaves its option off.
  top-level-global: A setting outside any group governs the whole pattern, wherever it stands.
  rightmost-wins: Of several top-level settings of one option, the last one counts.
  group-scope: A setting in a group lasts from there to the end of that group, so (a(?i)b)c takes only abc and aBc.
  later-branches: A setting carries into the later branches of its group, so (a(?i)b|c) takes C.
  ungreedy: '(?U) swaps greedy and lazy quantifiers.'
  extra: '(?X) makes an escaped letter with no meaning an error.'
  extra-position:
    says: '(?X) has to precede whatever it is to affect.'
    erratum: At top level it reaches backwards as well.
