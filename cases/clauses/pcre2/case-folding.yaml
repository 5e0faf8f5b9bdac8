format: 1
section: Unicode case-equivalence
position: 10
clauses:
  sets: From PCRE1, a caseless letter matches every character that folds as it does, one for one.
  classes: A caseless class takes in all that folds like its members, before any negation.
  references: A caseless back reference may match text of another length in bytes.
  bytes: In PCRE2's bytes mode, letters above 127 fold only with ucp.
  restrict: From 10.43, (?r) stops ASCII and other characters from folding together; 10.45 adds (*CASELESS_RESTRICT).
  turkish: From 10.45, (*TURKISH_CASING) pairs i with U+0130 and I with U+0131; it needs text mode, and excludes restricted folding.
