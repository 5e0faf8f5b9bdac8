"""`pytest --regexam-engine ENGINE` runs cases as test items. Without that option nothing else is imported."""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("regexam", "regex conformance (defaults come from [tool.regexam])")
    group.addoption(
        "--regexam-engine",
        action="append",
        metavar="ENGINE",
        help="Run the corpus, or the case files that are named, on this engine. Repeatable.",
    )
    group.addoption("--regexam-dialect", metavar="NAME|FILE", help="The dialect to hold the engine to.")
    group.addoption("--regexam-baseline", metavar="FILE", help="Its entries become strict xfails.")
    group.addoption(
        "--regexam-strict", action="store_true", help="Fail what is unsupported or meets a limit."
    )
    group.addoption("--regexam-timeout", type=float, metavar="SECONDS", help="The time for one question.")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "regexam: a regex conformance case")
    if config.getoption("regexam_engine"):
        from regexam.pytest_cases import CasePlugin

        config.pluginmanager.register(CasePlugin(config), "regexam-cases")
