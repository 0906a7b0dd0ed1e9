# For Linux and macOS. Everything goes into .venv, except the system libraries.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs digests benchmarks

demo: .venv/installed
	$(BIN)/tribocheck check examples/hoist.yaml

test: .venv/installed-dev
	$(BIN)/pytest -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	$(BIN)/python docs/generate.py

digests: .venv/installed
	$(BIN)/python -m tribocheck.packs.releases

benchmarks: .venv/installed-dev
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml constraints.txt
	sh .ci/system-packages
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/installed-dev: .venv/installed
	sh .ci/system-packages --tests
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
