PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
INSTALL := CERTIFY_COMPILE=0 $(PIP) install --no-build-isolation --editable
MODEL := $(wildcard $(addprefix checkers/certify_checkers/,model.py exact.py */question.py))
COMPILER := compiler$(shell $(CC) --version >/dev/null 2>&1 && echo -found)

.PHONY: verify test lint install report mutants proof clean

verify: install
	$(BIN)/certify verify

test: lint
	$(BIN)/pytest --numprocesses auto

lint: install
	@$(MAKE) --no-print-directory --silent .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

report: install
	$(BIN)/certify verify --zoo-seeds 5 --out reports/reference

mutants: .venv/base
	$(INSTALL) '.[mutants]'
	$(BIN)/python tests/checkers/mutants.py

proof:
	$(MAKE) -C checkers/proof

# The libraries are fetched while the solvers compile. An editable install writes no bytecode.
install:
	@$(MAKE) --no-print-directory --silent --jobs 2 .venv/base .venv/solvers
	@$(BIN)/python -m compileall -q certify checkers/certify_checkers solvers
	@$(BIN)/certify --version

.venv/tools: pyproject.toml
	$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("certify needs Python 3.11+")'
	echo "Installing into .venv"
	$(PYTHON) -m venv .venv
	$(PIP) install --no-compile 'setuptools>=77' 'mypy>=2.5,<2.6' 'librt>=0.17,<0.18'
	touch $@

.venv/base: .venv/tools
	$(INSTALL) '.[networks]'
	$(PIP) install 'planarity>=1.0' 2>/dev/null || echo "planarity did not build; using NetworkX's"
	touch $@

.venv/dev: .venv/base
	$(INSTALL) '.[dev]'
	touch $@

# Its name changes when a compiler comes or goes, and the solvers are then built again.
.venv/compiler .venv/compiler-found: .venv/tools
	rm -f .venv/compiler*
	touch $@

# A compiled module hides its source, so any change removes them all and builds them again.
.venv/solvers: .venv/tools setup.py $(shell find solvers -name '*.py') $(MODEL) .venv/$(COMPILER)
	echo "Compiling the solvers, which takes a minute or two"
	find solvers -name '*.so' -delete
	rm -rf build
	$(BIN)/python setup.py --quiet build_ext --inplace
	touch $@

clean:
	find solvers -name '*.so' -delete
	$(MAKE) -C checkers/proof clean
	rm -rf .venv build *.egg-info
