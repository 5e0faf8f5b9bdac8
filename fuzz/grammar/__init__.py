"""Writes random patterns. The grammars are data, in `common`, `pcre`, `oniguruma` and `posix`."""
