format: 1
section: Word boundaries
position: 8
clauses:
  word-start:
    says: The bracket expression `[[:<:]]` matches the null string at the start of a word.
    erratum: The sentence breaks off in the scraped text. Unportable; the dagger is lost.
  word-end:
    says: The bracket expression `[[:>:]]` matches the null string at the end of a word.
    erratum: The sentence breaks off in the scraped text. Spencer's library fails on it before `$` or when it is doubled, which is a defect.
  word-characters: A word is a whole run of alnum characters and underscores.
