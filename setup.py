"""Installs the five top-level folders beneath regexam/. Everything else is in pyproject.toml.

As top-level packages they would collide with a user's own fuzz/ or cases/. The links in regexam/ serve only
mypy and editors, so a checkout that has lost them builds the same.
"""

from setuptools import find_namespace_packages, setup

FOLDERS = ("cases", "conformance", "fuzz", "reference_engine", "reports")


def packages_in(*folders: str) -> list[str]:
    patterns = [pattern for folder in folders for pattern in (folder, f"{folder}.*")]
    return find_namespace_packages(include=patterns, exclude=["*.__pycache__"])


setup(
    packages=[
        "regexam",
        *packages_in("regexam.cli", "regexam.library"),
        *(f"regexam.{package}" for package in packages_in(*FOLDERS)),
    ],
    package_dir={"regexam": "regexam", **{f"regexam.{folder}": folder for folder in FOLDERS}},
)
