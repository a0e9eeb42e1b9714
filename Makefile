PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --compile --constraint constraints.txt

.PHONY: publish serve test lint lint-js check-files bench constraints check-pins test-lowest FORCE

publish: $(VENV)/.installed
	$(BIN)/tariff-pub build

serve: $(VENV)/.installed
	$(BIN)/tariff-pub serve

test: $(VENV)/.installed-test
	$(BIN)/python -m pytest --numprocesses auto --dist loadfile --no-loadscope-reorder

lint: $(VENV)/.installed-test $(VENV)/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-js:
	.ci/js/check

check-files: $(VENV)/.installed-test
	PATH="$(abspath $(BIN)):$$PATH" .ci/files/check --numprocesses auto

bench: $(VENV)/.installed-bench
	$(BIN)/python -m benchmarks

# Brings the pins into line with pyproject.toml, moving as few as it can. With UPGRADE=1, pins the newest versions.
constraints: $(VENV)/.uv
	$(BIN)/python scripts/pins.py $(if $(UPGRADE),upgrade,write)

check-pins: $(VENV)/.uv
	$(BIN)/python scripts/pins.py check

test-lowest: $(VENV)/.uv
	$(BIN)/python scripts/pins.py lowest

# Checked on every run, but rewritten only with a new environment. A PYTHON that was asked for must be the one used.
$(VENV)/pyvenv.cfg: FORCE
	@$(PYTHON) scripts/make_venv.py $(VENV) $(if $(filter file,$(origin PYTHON)),,--this-python)

# uv alone, so that pins which no longer fit pyproject.toml can still be mended.
$(VENV)/.uv: constraints.txt $(VENV)/pyvenv.cfg
	$(INSTALL) uv
	touch $@

$(VENV)/.installed: pyproject.toml constraints.txt $(VENV)/pyvenv.cfg
	$(INSTALL) --editable .
	$(BIN)/python -m compileall -q tariff_pub
	touch $@

$(VENV)/.installed-%: pyproject.toml constraints.txt $(VENV)/pyvenv.cfg
	$(INSTALL) --editable '.[$*]'
	$(BIN)/python -m compileall -q tariff_pub
	touch $@
