"""Syntax that PCRE lacks, and that Perl, Python's re or the regex module has.

A rule in rules/scripting.py hands a construct to these readers, with the name of the engine whose
syntax applies. The manuals are perlre and its companions, `pydoc re`, and regex's README and docstring.
"""
