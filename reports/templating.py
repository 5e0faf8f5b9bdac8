"""The templates of the page and the badge, in which everything is escaped."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from regexam.reports.text import counted, visible


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("regexam.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"visible": visible, "counted": counted, "commas": "{:,}".format}
    return environment
