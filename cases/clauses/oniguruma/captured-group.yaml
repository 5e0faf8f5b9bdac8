format: 1
section: 10. Captured group
position: 10
clauses:
  named-always-captures: A named group captures under every option.
  plain-captures: With no named group and no option, a plain group captures.
  dont-capture-option: Under the don't-capture option, a plain group does not capture.
  names-stop-plain-capture: With a named group and no option, a plain group does not capture.
  names-forbid-numbers: With a named group and no option, references and calls by number are errors.
  capture-option: Under the capture-group option, plain groups capture beside named ones.
  capture-option-numbers: Under the capture-group option, references and calls by number are allowed.
