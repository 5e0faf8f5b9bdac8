"""The templates of the page and the badge, in which everything is escaped."""

from functools import cache

from jinja2 import BytecodeCache, Environment, PackageLoader, StrictUndefined
from jinja2.bccache import Bucket

from regexam.conformance.files.corpus_cache import keep_rows, kept_rows
from regexam.reports.text import counted, visible


class _CompiledTemplates(BytecodeCache):
    """Jinja takes a template from here only if its source has not changed."""

    def load_bytecode(self, bucket: Bucket) -> None:
        for (code,) in kept_rows(f"template-{bucket.key}") or ():
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep_rows(f"template-{bucket.key}", [(bucket.bytecode_to_string(),)])


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("regexam.reports"),
        bytecode_cache=_CompiledTemplates(),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"visible": visible, "counted": counted, "commas": "{:,}".format}
    return environment
