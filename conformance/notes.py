"""Notes on the way, which the commands show on standard error and a library's caller may log."""

import logging

LOGGER = logging.getLogger("regexam")
LOGGER.addHandler(logging.NullHandler())


def note(text: str) -> None:
    LOGGER.info("%s", text)
