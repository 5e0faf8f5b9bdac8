"""What is kept of an engine's standard error: its end, or the whole of a sanitizer's report."""

from regexam.conformance.engines.sanitizer_reports import REPORT_START, REPORTED

_TAIL_BYTES = 1000
# Several times the longest stack that a sanitizer prints.
_REPORT_BYTES = 2**18


class ErrorOutput:
    def __init__(self) -> None:
        self._kept = b""
        self._is_cut = False
        self.has_report = False

    def add(self, chunk: bytes) -> None:
        self._kept += chunk
        if not self.has_report:
            start = REPORT_START.search(self._kept.decode("latin-1"))
            self.has_report = start is not None
            # What comes just before a report may be the message of a failed assertion.
            surplus = max((start.start() if start else len(self._kept)) - _TAIL_BYTES, 0)
            self._kept = self._kept[surplus:]
            self._is_cut |= surplus > 0
        self._kept = self._kept[:_REPORT_BYTES]

    def after(self, detail: str) -> str:
        """The message for a fault that `detail` describes."""
        text = self._kept.decode(errors="replace").strip()
        # The first line has lost its start.
        if self._is_cut and "\n" in text and not REPORT_START.search(text.partition("\n")[0]):
            text = text[text.index("\n") :]
        if self.has_report:
            return f"{REPORTED}; {detail}:\n{text.strip()}"
        if text.startswith("\n"):
            return f"{detail}:{text}"
        return f"{detail}: {text}" if text else detail
