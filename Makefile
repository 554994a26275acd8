# make          set up .venv, and write generated/ from derivations/
# make test     run the tests; those that need TeX, Octave, Storm or Dask are skipped without them, and listed
# make lint     ruff and mypy
# make bench    time reliasym beside its peers

VENV ?= .venv
EXTRAS ?= dev,dask
GENERATED ?= generated
PYTHON ?= $(shell .ci/pythons | head -n 1)
JOBS ?= $(shell $(BIN)/python -c 'import os; print(min(8, os.cpu_count() or 1))')
BIN := $(VENV)/bin
MODELS := $(sort $(wildcard derivations/*.toml derivations/*/*.toml))

.PHONY: all generated venv test lint bench

all: generated

generated: venv
	$(BIN)/reliasym derive $(MODELS) -o $(GENERATED) --jobs $(JOBS)

venv: $(VENV)/.installed

$(BIN)/python:
	@test -n "$(PYTHON)" || { echo "Python 3.11 or newer is needed; name one with: make PYTHON=..." >&2; exit 1; }
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e '.[$(EXTRAS)]'
	@touch $@

test: venv
	$(BIN)/python -m pytest -q -n $(JOBS) --dist worksteal
	@command -v pdflatex >/dev/null || echo "pdflatex was not found: the tests that compile LaTeX were skipped (see above)."

lint: venv
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e '.[bench]'
	$(BIN)/python bench/run.py $(if $(YARDSTICK),--yardstick "$(YARDSTICK)")
