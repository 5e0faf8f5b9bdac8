"""Errors that end a command with a message and an exit status, never a traceback."""

from enum import IntEnum


class ExitStatus(IntEnum):
    NOTHING_NEW = 0
    NEW_FAILURES = 1
    BAD_INPUT = 2
    ENGINE_FAULT = 3


class InputError(ValueError):
    """Bad usage, or a file that cannot be read or written. The message may have a line a problem."""


class EngineError(RuntimeError):
    """An engine could not be run, broke the protocol, or answered nothing."""
