format: 1
section: g_match_info_is_partial_match
position: 3
clauses:
  no-span: GLib tells that a match is partial, and has no position for it.
