"""How an engine is named: NAME[:key=value,...], cmd:[name=NAME ]COMMAND LINE or python:module:callable."""

import re
import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.errors import InputError
from regexam.reference_engine.errors import did_you_mean

# Further folders in which a python: engine's module is looked for.
IMPORT_PATH_VARIABLE = "REGEXAM_IMPORT_PATH"
SWITCH_WORDS = {"true": "1", "on": "1", "yes": "1", "false": "0", "off": "0", "no": "0"}
# A comma ends a value only before another key, so that a path may hold one.
_OPTION_SEPARATOR = re.compile(r",(?=\s*[\w-]+\s*=)")
_PYTHON_TARGET = re.compile(r"\w+(\.\w+)*:\w+(\.\w+)*")


@dataclass(frozen=True)
class Spec:
    """`kind` is a built-in engine's name with `options`, or else "cmd" or "python" with a `target`."""

    kind: str
    options: Mapping[str, str] = field(default_factory=dict)
    target: str = ""

    def __str__(self) -> str:
        if self.kind == "cmd" and self.options:
            return f"cmd:name={shlex.quote(self.options['name'])} {self.target}"
        rest = self.target or ",".join(f"{key}={value}" for key, value in sorted(self.options.items()))
        return f"{self.kind}:{rest}" if rest else self.kind

    def option(self, key: str) -> str:
        return self.options.get(key) or BUILTINS[self.kind].options[key][0]

    def filled(self, template: str) -> str:
        return template.format_map({key: self.option(key) for key in BUILTINS[self.kind].options})

    def is_on(self, key: str) -> bool:
        return self.option(key) == "1"

    def turns_off(self, optimisation: str) -> bool:
        return not (self.is_on("optimize") and self.is_on(optimisation))

    def with_options(self, **options: str) -> Self:
        return replace(self, options={**self.options, **options})

    def without(self, *keys: str) -> Self:
        return replace(self, options={key: value for key, value in self.options.items() if key not in keys})

    def without_defaults(self) -> Self:
        offered = BUILTINS[self.kind].options if self.kind in BUILTINS else {}
        return self.without(*(key for key, values in offered.items() if self.option(key) == values[0]))

    @property
    def reported_name(self) -> str:
        """Holds no path, so a baseline carries over from build to build. A command may report its own."""
        if self.kind == "cmd":
            return self.options.get("name", "")
        return self.options.get("name") or str(self.without("lib").without_defaults())

    def speaking(self, dialect_name: str) -> Self:
        """An engine with several syntaxes speaks that of this built-in dialect, unless it was told which."""
        syntaxes = BUILTINS[self.kind].options.get("syntax", ()) if self.kind in BUILTINS else ()
        if "syntax" not in self.options:
            for syntax in syntaxes:
                if re.split("[@+]", dialect_name)[0].endswith(f"-{syntax}"):
                    return self.with_options(syntax=syntax)
        return self


def parse_spec(text: str) -> Spec:
    kind, _, rest = text.strip().partition(":")
    kind = kind.lower()
    if kind == "cmd":
        try:
            return _command_spec(rest)
        except ValueError as error:
            raise InputError(f"engine {text!r}: {error}") from None
    if kind == "python":
        if not _PYTHON_TARGET.fullmatch(rest):
            raise InputError(
                f"engine {text!r} must have the form python:module:callable, as in python:re:compile"
            )
        return Spec(kind, target=rest)
    if kind not in BUILTINS:
        known = f"; the engines are {', '.join(BUILTINS)}, cmd:COMMAND and python:module:callable"
        raise InputError(f"unknown engine {kind!r}{did_you_mean(kind, BUILTINS) or known}")
    options: dict[str, str] = {}
    for item in _OPTION_SEPARATOR.split(rest) if rest else ():
        key, equals, value = (part.strip() for part in item.partition("="))
        key = key.lower()
        if not equals or not (value or kind == "reference"):
            raise InputError(f"engine {text!r}: an option has the form key=value, not {item!r}")
        if key in options:
            raise InputError(f"engine {text!r}: option {key} is given twice")
        # The reference's options are rules, which only its dialect can check.
        options[key] = value if kind == "reference" else _checked_value(kind, key, value)
    return Spec(kind, options)


def _command_spec(line: str) -> Spec:
    words = shlex.split(line)
    options = {}
    if words and words[0].startswith("name="):
        options["name"] = words.pop(0).removeprefix("name=")
        line = shlex.join(words)
    if not words:
        raise InputError("cmd: needs a command line, as in 'cmd:node adapter.js'")
    return Spec("cmd", options, line)


def _checked_value(kind: str, key: str, value: str) -> str:
    builtin = BUILTINS[kind]
    keys = [*builtin.option_names, "name"]
    if key not in keys:
        hint = did_you_mean(key, keys) or f"; it takes {', '.join(keys)}"
        raise InputError(f"engine {kind} has no option {key!r}{hint}")
    if not (allowed := builtin.options.get(key)):
        return value
    if (chosen := SWITCH_WORDS.get(value.lower(), value.lower())) not in allowed:
        choices = sorted(allowed, key=lambda each: int(each) if each.isdecimal() else each)
        raise InputError(f"option {key} of engine {kind} is {' or '.join(choices)}, not {value!r}")
    return chosen
