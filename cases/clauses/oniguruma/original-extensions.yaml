format: 1
section: A-2. Original extensions
position: 12
clauses:
  stopper-spelling:
    says: The absent stopper is written (?|...).
    erratum: A misprint for (?~|...); as printed it is an error.
