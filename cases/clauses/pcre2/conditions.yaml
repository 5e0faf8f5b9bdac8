format: 1
section: Conditional groups
position: 20
clauses:
  group-must-exist: From PCRE1, a condition on a group that does not exist is an error; from PCRE 4, so is one on group 0.
  relative: From PCRE1, a signed number counts groups from the condition.
  names: From PCRE 7.0, a condition may be a name or DEFINE; in PCRE2, DEFINE is false even if a group has that name.
  recursion: R tests for any call, and R with a number or &name for the latest one; in PCRE2 that group must exist.
  version: In PCRE2, VERSION= or VERSION>= and a number compares the release with it.
  assertion-captures: In PCRE2, what a condition's assertion captured in a matching branch stays set, even if it is negative.
  comment: A comment may stand before the assertion that is a condition.
