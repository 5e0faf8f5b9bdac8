PYTHON ?= $(shell command -v python3.11 >/dev/null && python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)
BIN := .venv/bin

# Engines run in many short processes, which would each compile the package again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-slow test-installing test-python lint docs

# Status 1 means that the engines have bugs, which is what the demo is there to show.
demo: .venv/.installed
	$(BIN)/regexam audit --embedded || test $$? -eq 1

test: .venv/.installed-test
	$(BIN)/pytest -q -n auto --dist worksteal

test-slow: .venv/.installed-test
	$(BIN)/pytest -q -n auto --dist worksteal -m slow

test-installing: .venv/.installed-test
	$(BIN)/pytest -q -n 2 -m installing tests/test_installing.py tests/conformance/engines/test_foundations.py

# The engines that live in Python, on another one: make test-python OTHER=python3.13
test-python:
	$(OTHER) -m venv --clear .venv-other
	.venv-other/bin/python -m pip install --quiet --disable-pip-version-check --editable '.[engines]' pytest
	.venv-other/bin/pytest -q tests/conformance/test_engine_baselines.py tests/conformance/engines/test_foundations.py

lint: .venv/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.installed
	$(BIN)/regexam dialects --markdown > docs/rules.md
	$(BIN)/regexam dialects --features > docs/features.md

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[test,$*]'
	touch $@ .venv/.installed
