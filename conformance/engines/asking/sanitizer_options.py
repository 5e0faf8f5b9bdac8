"""The settings for sanitizers. Every engine gets them, since a script may hide a sanitized program."""

import os

# A leak shows only at exit, when no question can be blamed, and Python's own would be among them.
_PREFERRED = "detect_leaks=0:allocator_may_return_null=1:handle_abort=1:handle_sigill=1"
# A report that did not stop the engine would be printed only for the first question that caused it.
_REQUIRED = "halt_on_error=1:log_path=stderr:color=never"


def sanitizer_environment() -> dict[str, str]:
    """This process's environment. Of two values for an option, a sanitizer takes the later."""

    def options(variable: str, preferred: str, required: str) -> dict[str, str]:
        return {variable: ":".join(filter(None, (preferred, os.environ.get(variable), required)))}

    return (
        dict(os.environ)
        | options("ASAN_OPTIONS", _PREFERRED, _REQUIRED)
        | options("UBSAN_OPTIONS", "", f"{_REQUIRED}:print_stacktrace=1")
    )
