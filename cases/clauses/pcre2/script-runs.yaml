format: 1
section: Script runs
position: 11
clauses:
  one-script: In PCRE2, (*script_run:...) or (*sr:...) fails unless its text is of one script, and then backtracks.
  short: Text of under two characters is a run; an unassigned character is in no longer one.
  common: Common and Inherited characters go with any script.
  extensions: The script extensions of all other characters must have a script in common.
  han: Han mixes with Hiragana and Katakana, with Hangul, or with Bopomofo, but with only one of the three.
  digits: All decimal digits of a run come from one set of ten.
  atomic: '(*atomic_script_run:...) or (*asr:...) has an atomic group inside the run.'
  accept: '(*ACCEPT) leaves a script run without the check.'
