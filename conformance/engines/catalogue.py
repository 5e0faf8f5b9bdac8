"""Which engines can run here, and whom triage can ask for a second opinion."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from regexam.conformance.engines.availability import is_installed
from regexam.conformance.engines.builtin import BUILTINS, OPTIMISATIONS
from regexam.conformance.engines.dialect_transfer import held_to
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.spec import Spec, parse_spec

# These arrive by pip and need no system package.
EMBEDDED_REAL = ("regex", "pcre2-wheel", "pcre2-wheel:jit=1", "oniguruma-wheel")
EMBEDDED = ("reference", *EMBEDDED_REAL)

Relation = Literal["mode", "other-width", "release", "unrelated"]


class SecondOpinion(NamedTuple):
    """A "mode" is the same build run another way; a "release" shares its lineage.

    An "other-width" is a mode with wider code units. It votes, but is not tried as the cure that names a
    cause, so an id does not depend on which of those libraries are installed.

    `cure` says what was changed, as in "turning off the JIT". An unrelated engine cures nothing.
    """

    spec: str
    relation: Relation
    cure: str

    @property
    def is_same_build(self) -> bool:
        return self.relation in ("mode", "other-width")

    @property
    def name(self) -> str:
        """Unlike the spec it holds no path, so it can be a part of an id."""
        return _name_of(self.spec)


@cache
def _name_of(spec: str) -> str:
    return parse_spec(spec).reported_name


def variants(name: str) -> list[str]:
    """The ways of running a built-in engine that use different code, and so deserve a run each."""
    options = BUILTINS[name].options
    jit = [f"{name}:jit=1"] if "jit" in options else []
    syntaxes = [f"{name}:syntax={each}" for each in options.get("syntax", ()) if each in ("bre", "u", "v")]
    widths = [f"{name}:width={each}" for each in options.get("width", ())[1:]]
    return [name, *jit, *widths, *syntaxes]


def installed_engines() -> list[str]:
    return [spec for name in BUILTINS for spec in variants(name) if is_installed(parse_spec(spec))]


def second_opinions(engine: Engine) -> list[SecondOpinion]:
    """Installed engines only: modes, the most specific first, then releases, then unrelated engines."""
    spec = engine.parsed_spec.without("name")
    others = sorted(_other_engines(engine), key=lambda opinion: opinion.relation == "unrelated")
    return [*_other_modes(spec), *_other_widths(spec), *others]


def _other_modes(spec: Spec) -> Iterator[SecondOpinion]:
    def mode(cure: str, **options: str) -> SecondOpinion:
        return SecondOpinion(str(spec.with_options(**options).without_defaults()), "mode", cure)

    if spec.kind not in BUILTINS or "jit" not in (offered := BUILTINS[spec.kind].options):
        return
    if spec.is_on("jit"):
        yield mode("turning off the JIT", jit="0")
    if spec.is_on("optimize"):
        for key, words in OPTIMISATIONS.items():
            if key in offered and spec.is_on(key):
                yield mode(f"turning off {words}", **{key: "0"})
        yield mode("turning off all optimisations", optimize="0")
        if spec.is_on("jit"):
            yield mode("turning off the JIT and all optimisations", jit="0", optimize="0")
    if not spec.is_on("jit"):
        yield mode("turning on the JIT", jit="1")


def _other_widths(spec: Spec) -> Iterator[SecondOpinion]:
    widths = BUILTINS[spec.kind].options.get("width", ()) if spec.kind in BUILTINS else ()
    for width in widths:
        if width != spec.option("width") and (other := _same_build(spec, width)):
            relation: Relation = "mode" if width == widths[0] else "other-width"
            yield SecondOpinion(str(other.without_defaults()), relation, f"using the {width}-bit library")


def _same_build(spec: Spec, width: str) -> Spec | None:
    """A build leaves its libraries side by side, as libpcre2-8.so and libpcre2-16.so."""
    other = spec.with_options(width=width)
    if "lib" not in spec.options:
        return other if is_installed(other) else None
    path = Path(spec.options["lib"]).expanduser()
    sibling = path.parent / path.name.replace(f"-{spec.option('width')}.", f"-{width}.", 1)
    return other.with_options(lib=str(sibling)) if sibling != path and sibling.is_file() else None


def _other_engines(engine: Engine) -> Iterator[SecondOpinion]:
    asked = engine.parsed_spec
    for name in engine.dialect.syntax.readers:
        if not is_installed(Spec(name)) or (name == asked.kind and "lib" not in asked.options):
            continue
        builtin = BUILTINS[name]
        other = Spec(name)
        if name.startswith("oniguruma") and engine.dialect.family == "pcre":
            other = other.with_options(syntax="perl")
        other = held_to(other, engine.dialect).without_defaults()
        if builtin.lineage != engine.lineage or engine.claim == "none":
            yield SecondOpinion(str(other), "unrelated", "")
            continue
        # To tell Ruby's users that Oniguruma is right offers them no cure.
        is_same_product = name.removesuffix("-wheel") == asked.kind.removesuffix("-wheel")
        yield SecondOpinion(str(other), "release", f"using {builtin.summary}" * is_same_product)
        # Releases often share an optimiser's defect, and a wrapper has no switches of its own.
        if "optimize" in builtin.options:
            cure = f"using {builtin.summary} without optimisations" * is_same_product
            yield SecondOpinion(str(other.with_options(optimize="0")), "release", cure)
