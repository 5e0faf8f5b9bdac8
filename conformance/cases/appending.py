"""Adds a case to a file, and leaves every byte that is there as it is."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from regexam.conformance.cases.loading import load_cases
from regexam.conformance.cases.model import Case
from regexam.conformance.cases.writing import case_lines, cases_yaml
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import locked, read_text, real_path, write_atomically
from regexam.conformance.questions import restored
from regexam.reference_engine.dialects import ALIASES

_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


class Appended(NamedTuple):
    """`case` is the one in the file that asks the question, whether or not it `is_new`."""

    case: Case
    is_new: bool


def append_case(path: Path, case: Case) -> Appended:
    """The case has one check. It takes a number after its id if another question has that id."""
    with locked(real_path(path).parent):
        text = read_text(path) if path.exists() else ""
        has_content = any(line.strip()[:1] not in ("", "#") for line in text.splitlines())
        present = load_cases([path]) if has_content else []
        if twin := _twin(case, present):
            return Appended(twin, False)
        taken = {each.id for each in present}
        ids = (case.id if number == 1 else f"{case.id}-{number}" for number in count(1))
        case = replace(case, id=next(id for id in ids if id not in taken))
        data = path.read_bytes() if path.exists() else b""
        encoding = next((each for each in _ENCODINGS if data.endswith(text.encode(each))), None)
        if encoding is None:
            raise InputError(f"cannot add to {path}, as it is compressed")
        newline = "\r\n" if "\r\n" in text else "\n"
        for addition in _additions(case, bool(present)):
            addition = addition if not text or text.endswith("\n") else f"\n{addition}"
            longer = data + addition.replace("\n", newline).encode(encoding)
            if _holds(longer, present, case):
                write_atomically(path, longer)
                return Appended(case, True)
    raise InputError(f"cannot add the case {case.id!r} to {path}, as it would not read back the same")


def _twin(case: Case, present: list[Case]) -> Case | None:
    """A case that already asks this question, in all these dialects."""
    (check,) = case.checks
    for other in present:
        ours, theirs = ({ALIASES.get(name, name) for name in each.dialects} for each in (case, other))
        if (
            other.request[:3] != case.request[:3]
            or other.rules
            or (ours and theirs and ours.isdisjoint(theirs))
        ):
            continue
        for each in other.checks:
            if each.subject == check.subject and not each.accepts(restored(check.wanted())):
                place = f"{other.path}:{other.line}"
                raise InputError(
                    f"{place}: {other.id} expects another answer to this question; correct it first"
                )
            is_exact = each.groups is None and each.wanted() == check.wanted()
            if each.subject == check.subject and is_exact and (not theirs or (ours and ours <= theirs)):
                return other
    return None


def _additions(case: Case, has_cases: bool) -> Iterator[str]:
    """The file's last list may be indented otherwise, or have flags of its own. A new document is safe."""
    if has_cases:
        yield "\n".join(case_lines(case, {})) + "\n"
    yield ("---\n" if has_cases else "") + cases_yaml([case])


def _holds(data: bytes, present: list[Case], case: Case) -> bool:
    with TemporaryDirectory() as folder, suppress(InputError):
        draft = Path(folder, "cases.yaml")
        draft.write_bytes(data)
        *earlier, last = load_cases([draft])
        reads_back = replace(last, checks=case.checks) == case and last.request == case.request
        return earlier == present and reads_back and last.checks[0].wanted() == case.checks[0].wanted()
    return False
