"""Defaults from [tool.regexam] in the user's pyproject.toml."""

import os
import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import read_text
from regexam.reference_engine.errors import did_you_mean

MAX_TIMEOUT = 86_400
_PATH_KEYS = ("baseline", "out", "json", "junit")
_KEYS = ("engine", "engines", "dialect", "timeout", "strict", "cases", *_PATH_KEYS)


class Settings(NamedTuple):
    engines: tuple[str, ...] = ()
    dialect: str | None = None
    timeout: float | None = None
    strict: bool = False
    cases: tuple[Path, ...] = ()
    baseline: Path | None = None
    out: Path = Path("regexam-out")
    json: Path | None = None
    junit: Path | None = None


def load_settings(folder: Path | None = None) -> Settings:
    """Reads the nearest pyproject.toml that has the table, looking no further up than the repository."""
    folder = folder or Path.cwd()
    for candidate in (folder, *folder.parents):
        path = Path(os.path.relpath(candidate / "pyproject.toml"))
        if path.is_file() and (table := _table(path)) is not None:
            return _settings(path, table)
        if (candidate / ".git").exists():
            break
    return Settings()


def _table(path: Path) -> dict[str, Any] | None:
    text = read_text(path)
    if "regexam" not in text:
        return None
    try:
        tools = tomllib.loads(text).get("tool")
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    table = tools.get("regexam") if isinstance(tools, dict) else None
    if table is not None and not isinstance(table, dict):
        raise InputError(f"{path}: tool.regexam must be a table, headed [tool.regexam]")
    return table


def _settings(path: Path, table: dict[str, Any]) -> Settings:
    values: dict[str, Any] = {}
    problems = []
    for written, value in table.items():
        key = "engines" if written.lower() == "engine" else written.lower()
        try:
            if key in values:
                raise InputError("is given twice; keep one")
            values[key] = _value(key, value, path.parent)
        except InputError as error:
            problems.append(f"{path}: [tool.regexam] {written} {error}")
    if problems:
        raise InputError("\n".join(problems))
    return Settings(**values)


def _value(key: str, value: object, folder: Path) -> object:
    """Paths are relative to the `folder` of the pyproject.toml."""
    if key not in _KEYS:
        raise InputError("is not a setting" + (did_you_mean(key, _KEYS) or f"; they are {', '.join(_KEYS)}"))
    if key == "timeout":
        if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value <= MAX_TIMEOUT:
            raise InputError(f"must be a number of seconds, more than 0 and at most {MAX_TIMEOUT}")
        return float(value)
    if key == "strict":
        if not isinstance(value, bool):
            raise InputError("must be true or false")
        return value
    if key in ("engines", "cases"):
        items = value if isinstance(value, list) else [value]
        texts = [item for item in items if isinstance(item, str)]
        if texts != items:
            raise InputError("must be a string or a list of strings")
        return tuple(folder / text if key == "cases" else text for text in texts)
    if not isinstance(value, str):
        raise InputError("must be a string")
    if key == "dialect":
        from regexam.conformance.files.dialects import is_dialect_file

        return str(folder / value) if is_dialect_file(value) else value
    return folder / value
