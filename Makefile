PYTHON ?= python3
VENV ?= .venv
CONSTRAINTS ?= constraints.txt
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c $(CONSTRAINTS)

.PHONY: demo test lint bench mutation docs durable translations

demo: $(VENV)/.product
	@$(BIN)/expert ask "which belt and rods for wet poultry at 60 °C"

test: $(VENV)/.test
	$(BIN)/python -m pytest -q -n auto --dist worksteal $(TESTS)

lint: $(VENV)/.test $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# The second engine needs a C compiler, and Python 3.11 or 3.12.
durable: $(VENV)/.durable

bench: $(VENV)/.product
	-@$(MAKE) --no-print-directory --keep-going $(VENV)/.bench durable
	$(BIN)/python -m benchmarks

docs: $(VENV)/.product
	$(BIN)/python docs/generate.py

# NEW=fr starts a new one.
translations: $(VENV)/.product
	$(BIN)/python -m translation $(NEW)

# PART="coupling/ pull" tries only the files whose path holds one of these.
mutation: $(VENV)/.product
	$(BIN)/python -m mutation $(PART)

$(VENV)/.product: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed; name one with PYTHON=...")'
	@$(PYTHON) -m venv $(VENV)
	@$(PIP) -e .
	@$(BIN)/python -m compileall -q expert cli web
	@touch $@

$(VENV)/.test $(VENV)/.dev $(VENV)/.durable $(VENV)/.bench: $(VENV)/.%: $(VENV)/.product
	@$(PIP) -e ".[$*]"
	@touch $@
